const PLOT_LEFT = 54;
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond'];

/** Names that do not fit side by side are slanted, and numbers are thinned out. */
function categoryAxis(axis, width) {
  const widest = largest(axis.categories, textWidth);
  const room = width / axis.categories.length;
  const wordy = widest > 48;
  const wraps = wordy && room > 84;
  const slanted = !wraps && widest + 6 > room && room > 13;
  const labelHeight = slanted ? 0.72 * Math.min(widest, 150) + 10 : wraps ? 14 * Math.min(4, Math.ceil(1.2 * widest / (room - 10))) : 14;
  return {
    labelHeight,
    overhang: slanted ? Math.max(0, labelHeight - room / 2) : 0,
    options: {
      type: 'category', data: axis.categories, name: axis.title, nameLocation: 'middle', nameGap: labelHeight + 14,
      nameTextStyle: {color: QUIET}, axisTick: {show: false}, axisLine: {onZero: false, lineStyle: {color: '#9aa3b2'}},
      axisLabel: {color: QUIET, interval: room > 13 ? 0 : 'auto', rotate: slanted ? 45 : 0, lineHeight: 14,
        width: wraps ? room - 10 : 150, overflow: wraps ? 'break' : 'truncate'},
    },
  };
}

function bandSeries({name, paint, x, y, low}) {
  const outline = [...x.map((at, index) => [at, y[index]]), ...x.map((at, index) => [at, low[index]]).reverse()];
  return {
    name, type: 'custom', silent: true, clip: true, data: [[x[0], Math.min(...low)], [x[x.length - 1], Math.max(...y)]],
    itemStyle: {color: paint.colour, opacity: 0.3}, tooltip: {show: false},
    renderItem: ({dataIndex}, api) => dataIndex > 0 ? null
      : {type: 'polygon', shape: {points: outline.map(point => api.coord(point))}, style: {fill: paint.colour, opacity: 0.3}},
  };
}

function markSeries(series, index, categorical) {
  const {name, mark, paint, x, y} = series;
  const common = {name, data: categorical ? y : x.map((at, row) => [at, y[row]]), itemStyle: {color: paint.colour}, z: 3};
  switch (mark) {
    case 'BAND':
      return bandSeries(series);
    case 'BAR':
    case 'GROUPED_BAR':
      return {...common, type: 'bar', stack: mark === 'BAR' ? 'all' : null, barMaxWidth: 70, barCategoryGap: '22%', barGap: '8%', itemStyle: fill(paint), z: 2};
    case 'DOTS':
      return {...common, type: 'scatter', symbolSize: 7, z: 2};
    case 'STAR':
      return {...common, type: 'scatter', symbol: STAR, symbolSize: 18, z: 5, itemStyle: {color: paint.colour, opacity: 1}};
    default:
      return {...common, type: 'line', lineStyle: stroke(paint, mark === 'DASHES'), step: mark === 'STEPS' && 'end',
        symbol: mark === 'LINE_AND_DOTS' ? SYMBOLS[index % SYMBOLS.length] : 'none', symbolSize: 7, showSymbol: y.length <= 80};
  }
}

kinds.plot = (spec, view) => {
  const categorical = spec.x.scale === 'CATEGORIES';
  const xs = categorical ? [] : spec.series.flatMap(({x}) => x);
  const categories = categorical && categoryAxis(spec.x, view.width - PLOT_LEFT - 16);
  const left = Math.max(PLOT_LEFT, categorical ? categories.overhang : 0);
  const xAxis = categorical ? categories.options : {...across(numberAxis(spec.x, largest(xs))), splitLine: {show: false}};
  if (!categorical && spec.x.scale !== 'FROM_ZERO' && new Set(xs).size > 1) {
    Object.assign(xAxis, {min: 'dataMin', max: 'dataMax'});
    if (spec.x.scale === 'HOURS') xAxis.interval = [1, 3, 6, 24, 168].find(hours => largest(xs) / hours <= 8);
    // The data's own ends are rarely round numbers.
    const round = value => spec.x.scale === 'WHOLE' || Number(value.toPrecision(3)) === value;
    Object.assign(xAxis.axisLabel, {showMinLabel: round(Math.min(...xs)) ? null : false, showMaxLabel: round(Math.max(...xs)) ? null : false});
  }

  const entries = spec.series.map(legendEntry);
  const key = legend(entries.filter(({name}, index) => entries.findIndex(other => other.name === name) === index), view);
  const areas = spec.series.filter(({mark}) => mark === 'AREA');
  const others = spec.series.filter(({mark}) => mark !== 'AREA');
  const drawnOrder = [...[...areas].reverse(), ...others];

  function describe(points) {
    const rows = points.filter(point => drawnOrder[point.seriesIndex].y[point.dataIndex] !== null).map(point => {
      const {name, paint, y} = drawnOrder[point.seriesIndex];
      return [name, quantity({...spec.y.unit, digits: spec.y.scale === 'FROM_ZERO' ? spec.y.unit.digits : 6}, y[point.dataIndex]), paint.colour];
    });
    const at = categorical ? spec.x.categories[points[0].dataIndex] : spec.x.scale === 'WHOLE' ? points[0].axisValue : quantity(spec.x.unit, points[0].axisValue);
    return tip(spec.x.title ? `${spec.x.title}: ${at}` : at, rows);
  }

  const top = key.height + AXIS_TITLE_HEIGHT + 6;
  const bottom = (categorical ? categories.labelHeight : 14) + (spec.x.title ? 34 : 14);
  return {
    height: top + (view.width > 800 ? 280 : 230) + bottom,
    legend: key.options,
    grid: {left, right: 16, top, bottom},
    xAxis,
    yAxis: upright(axisFor(spec.series, spec.y), left),
    tooltip: tooltip('axis', describe),
    series: [
      ...stackedAreas(areas, areas[0]?.x ?? [], view, {step: 'end'}),
      ...others.map((series, index) => markSeries(series, index, categorical)),
    ],
  };
};
