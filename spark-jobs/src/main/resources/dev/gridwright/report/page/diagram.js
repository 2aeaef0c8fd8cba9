const DOT_RADIUS = 3.5;

function lettering(text, x, y, style = {}) {
  return {type: 'text', silent: true, z2: 10,
    style: {text, x, y, font: `11px ${FONT}`, fill: INK, stroke: '#fff', lineWidth: 3, align: 'center', ...style}};
}

function pie(slices, cx, cy, r) {
  const whole = slices.reduce((sum, {value}) => sum + value, 0);
  let angle = -Math.PI / 2;
  return slices.map(({paint, value}) => ({
    type: 'sector',
    shape: {cx, cy, r, startAngle: angle, endAngle: angle += 2 * Math.PI * value / whole},
    style: {fill: paint.colour, decal: fill(paint).decal},
  }));
}

/** How far each edge is moved sideways, to lie beside the others between the same two nodes. */
function sideSteps(edges) {
  const widths = new Map();
  const pair = ({from, to}) => `${Math.min(from, to)} ${Math.max(from, to)}`;
  const middles = edges.map(edge => {
    const before = widths.get(pair(edge)) ?? 0;
    widths.set(pair(edge), before + edge.key.width + 2);
    return before + edge.key.width / 2 + 1;
  });
  return edges.map((edge, index) => (middles[index] - widths.get(pair(edge)) / 2) * Math.sign(edge.to - edge.from));
}

kinds.diagram = ({aspect, rows, columns, keys, nodes, edges}, view) => {
  const key = legend(keys.map(({name, width}) => width ? {name, itemStyle: {opacity: 0}, lineStyle: {width}} : {name, icon: 'rect'}), view, 1);
  const margin = columns.length ? Math.min(80, view.width / columns.length / 2) : 34;
  const room = view.width - 2 * margin;
  const height = aspect ? Math.max(300, Math.min(560, aspect * room)) : Math.max(60, Math.min(1400, 46 * (rows - 1)));
  const width = aspect ? Math.min(room, height / aspect) : room;
  const top = key.height + (columns.length ? 54 : 44);
  const places = nodes.map(({x, y}) => [(view.width - width) / 2 + x * width, top + y * height]);
  const spacing = aspect ? Math.sqrt(width * height / nodes.length) : height / Math.max(1, rows - 1);
  const sums = nodes.map(({slices}) => slices.reduce((sum, {value}) => sum + value, 0));
  const widest = Math.max(6, Math.min(aspect ? 24 : 16, spacing / 3));
  const shifts = sideSteps(edges);

  function drawEdge({dataIndex}) {
    const {from, to, key} = edges[dataIndex];
    const [[x1, y1], [x2, y2]] = [places[from], places[to]];
    const shift = shifts[dataIndex] / (Math.hypot(x2 - x1, y2 - y1) || 1);
    const [dx, dy] = [(y1 - y2) * shift, (x2 - x1) * shift];
    return {type: 'line', shape: {x1: x1 + dx, y1: y1 + dy, x2: x2 + dx, y2: y2 + dy},
      style: {stroke: key.paint.colour, lineWidth: key.width, lineDash: key.paint.hatched ? [7, 3] : null}};
  }

  function drawNode({dataIndex}) {
    const {name, slices, caption} = nodes[dataIndex];
    const [cx, cy] = places[dataIndex];
    const r = sums[dataIndex] > 0 ? Math.max(DOT_RADIUS + 1, widest * Math.sqrt(sums[dataIndex] / largest(sums))) : DOT_RADIUS;
    const labelWidth = columns.length ? view.width / columns.length : 90;
    const labelled = spacing > 30 || (slices.length > 0 && spacing > 15);
    return {type: 'group', children: [
      ...pie(slices, cx, cy, r),
      {type: 'circle', shape: {cx, cy, r}, style: {fill: slices.length ? 'transparent' : '#fff', stroke: INK, lineWidth: 1}},
      ...labelled ? [
        lettering(shortened(name, labelWidth), cx, cy - r - 4, {verticalAlign: 'bottom', font: `bold 11px ${FONT}`}),
        ...caption.map((line, row) => lettering(shortened(line, labelWidth), cx, cy + r + 4 + 13 * row)),
      ] : [],
    ]};
  }

  const drawn = (items, renderItem, z) => ({type: 'custom', coordinateSystem: 'none', data: items.map(() => 0), renderItem, z});
  return {
    height: top + height + 28 + 13 * largest(nodes, ({caption}) => caption.length),
    legend: {...key.options, selectedMode: false},
    tooltip: tooltip('item', ({seriesIndex, dataIndex}) => {
      const {name, facts} = [edges, nodes][seriesIndex][dataIndex];
      return tip(name, facts);
    }),
    xAxis: {show: false},
    yAxis: {show: false},
    series: [
      drawn(edges, drawEdge, 2),
      drawn(nodes, drawNode, 3),
      drawn(columns, ({dataIndex}) => lettering(columns[dataIndex], margin + room * dataIndex / Math.max(1, columns.length - 1), key.height + 6, {fill: QUIET}), 3),
      ...keys.map(({name, paint, width}) => ({name, type: 'line', data: [], itemStyle: fill(paint), lineStyle: {...stroke(paint), width}})),
    ],
  };
};
