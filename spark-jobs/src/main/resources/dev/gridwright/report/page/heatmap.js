// The cells are painted once as a picture, which stays quick where 40,000 shapes would not.
const BAND_COLOURS = ['#fde725', '#a0da39', '#4ac16d', '#1fa187', '#277f8e', '#365c8d', '#46327e', '#440154'];  // viridis

/** The upper limits of the bands of excess cost: round shares that end just below this one. */
function bandLimits(most) {
  const round = [-7, -6, -5, -4, -3, -2, -1, 0, 1, 2].flatMap(power => [1, 2, 5].map(digit => digit * 10 ** power));
  const below = round.filter(limit => limit < most);
  return below.length ? below.slice(1 - BAND_COLOURS.length) : round.slice(0, 1);
}

function paintCells({xs, ys, costs}, colourOf) {
  const [width, height] = [xs, ys].map(centres => Math.ceil(1600 / centres.length));
  const canvas = Object.assign(document.createElement('canvas'), {width: width * xs.length, height: height * ys.length});
  const pen = canvas.getContext('2d');
  costs.forEach((cost, cell) => {
    if (cost === null) return;
    pen.fillStyle = colourOf(cost);
    pen.fillRect(Math.floor(cell / ys.length) * width, (ys.length - 1 - cell % ys.length) * height, width, height);
  });
  return canvas;
}

function routeSeries({name, x, y}) {
  const points = x.map((at, index) => [at, y[index]]);
  const dot = (kind, point, color) => ({name: kind, type: 'scatter', data: [{name, value: point}], symbolSize: 10, z: 6,
    itemStyle: {color, borderColor: color === INK ? '#fff' : INK, borderWidth: 1.5, opacity: 1}});
  const line = (color, width) => ({type: 'line', data: points, symbol: 'none', silent: true, z: 4, lineStyle: {color, width}});
  return [line(INK, 3.5), line('#fff', 1.5), dot('Start of a search', points[0], '#fff'), dot('Its end', points[points.length - 1], INK)];
}

kinds.heatmap = (spec, view) => {
  const {xs, ys, costs} = spec;
  const rising = Float64Array.from(costs.filter(cost => cost !== null)).sort();
  const least = rising[0];
  const excess = cost => (cost - least) / Math.max(1, Math.abs(least));
  const percent = share => `${digits(100 * share, 3)}%`;
  const limits = bandLimits(excess(rising[Math.floor(0.8 * rising.length)]));  // The far corners need no detail.
  const colourOf = cost => BAND_COLOURS[limits.filter(limit => limit < excess(cost)).length];
  view.picture ??= paintCells(spec, colourOf);

  const [xEdges, yEdges] = [xs, ys].map(centres => {
    const half = (centres[1] - centres[0]) / 2;
    return [centres[0] - half, centres[centres.length - 1] + half];
  });
  const framed = (axis, [min, max]) => {
    const options = numberAxis(axis, max);
    return {...options, min, max, splitLine: {show: false}, axisLabel: {...options.axisLabel, showMinLabel: false, showMaxLabel: false}};
  };
  const bands = [...limits.map(limit => `Up to +${percent(limit)}`), 'Dearer'].map((name, band) =>
    ({name, type: 'scatter', data: [], symbol: 'rect', itemStyle: {color: BAND_COLOURS[band], opacity: 1}}));
  const best = costs.indexOf(least);
  const marks = [
    {name: 'Cheapest point', type: 'scatter', symbol: STAR, symbolSize: 24, z: 5, data: [[xs[Math.floor(best / ys.length)], ys[best % ys.length]]],
      itemStyle: {color: '#B2182B', borderColor: '#fff', borderWidth: 1, opacity: 1}},
    ...spec.routes.flatMap(routeSeries),
  ];
  const key = legend([...new Set([...bands, ...marks].map(({name}) => name).filter(Boolean))].map(name => ({name})), view);

  function describe({seriesType, name, seriesName, value}) {
    const where = ([x, y]) => [[spec.x.title, quantity(spec.x.unit, x)], [spec.y.title, quantity(spec.y.unit, y)]];
    if (seriesType !== 'custom') return tip(name || seriesName, where(value));
    const [column, row] = view.chart.convertFromPixel('grid', view.pointer).map((at, side) => {
      const centres = [xs, ys][side];
      return Math.max(0, Math.min(centres.length - 1, Math.round((at - centres[0]) / (centres[1] - centres[0]))));
    });
    const cost = costs[column * ys.length + row];
    return tip(cost === null ? 'Not drawn' : `${quantity(spec.unit, cost)}, +${percent(excess(cost))}`, where([xs[column], ys[row]]));
  }

  const top = key.height + AXIS_TITLE_HEIGHT + 6;
  return {
    height: top + Math.min(520, view.width - PLOT_LEFT) + 48,
    legend: {...key.options, selectedMode: false},
    grid: {left: PLOT_LEFT, right: 16, top, bottom: 48},
    xAxis: across(framed(spec.x, xEdges)),
    yAxis: upright(framed(spec.y, yEdges), PLOT_LEFT),
    tooltip: tooltip('item', describe),
    series: [
      {type: 'custom', data: [[xs[0], ys[0]]], renderItem: ({coordSys: {x, y, width, height}}) =>
        ({type: 'image', style: {image: view.picture, x, y, width, height}, emphasisDisabled: true})},
      ...bands, ...marks,
    ],
  };
};
