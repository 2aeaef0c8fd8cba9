// Only the hours in view are handed to ECharts, as means where they outnumber the pixels, so any length is quick.
const HOUR = 3600e3;
const WEEK_HOURS = 168;
const MEANS = [[1, 'Hourly'], [3, '3-hour means'], [6, '6-hour means'], [24, 'Daily means'], [168, 'Weekly means'], [672, '4-week means']];

function unpack({low, step, base64}) {
  const bytes = atob(base64);
  const values = new Float32Array(bytes.length / 2);
  for (let hour = 0; hour < values.length; hour++) {
    values[hour] = low + step * (bytes.charCodeAt(2 * hour) << 8 | bytes.charCodeAt(2 * hour + 1));
  }
  return values;
}

function means(values, starts, length) {
  return starts.map(start => {
    const part = values.subarray(start, start + length);
    return part.length ? part.reduce((sum, value) => sum + value, 0) / part.length : values[values.length - 1];
  });
}

/** Where each run of `length` hours starts, and last where the final one ends. */
function startsOf(from, to, length, hours) {
  const starts = [];
  for (let start = from - from % length; start < to; start += length) starts.push(start);
  return [...starts, Math.min(starts[starts.length - 1] + length, hours)];
}

function startTimeline(spec, view) {
  const show = (from, span) => {
    const hours = Math.min(Math.round(span), spec.hours);
    const first = Math.max(0, Math.min(Math.round(from), spec.hours - hours));
    view.window = [first, first + hours];
  };
  const act = change => () => {
    change(view.window[0], view.window[1] - view.window[0]);
    view.redraw();
  };
  const opening = () => show(spec.openingHour - spec.firstHour, WEEK_HOURS);
  const spans = [['Day', 24], ['Week', WEEK_HOURS], ['Month', 730], ['Year', 8784]].filter(([, hours]) => hours < spec.hours);
  const controls = element('div', '', 'controls');
  controls.append(
    button('Hardest week', act(opening)),
    ...[...spans, ['All', spec.hours]].map(([name, hours]) => button(name, act((from, span) => show(from + (span - hours) / 2, hours)))),
    button('‹ Earlier', act((from, span) => show(from - span, span))),
    button('Later ›', act((from, span) => show(from + span, span))));
  view.box.before(controls);
  view.chart.on('datazoom', ({start, end}) => {
    show(start / 100 * spec.hours, Math.max(6, (end - start) / 100 * spec.hours));
    view.redraw({keepZoom: true});
  });
  spec.lanes.forEach(lane => lane.tracks.forEach(track => track.values = unpack(track)));
  opening();
}

kinds.timeline = (spec, view) => {
  if (!view.window) startTimeline(spec, view);
  const [from, to] = view.window;
  const dated = spec.startMillis !== undefined;
  const position = hour => dated ? spec.startMillis + (spec.firstHour + hour) * HOUR : spec.firstHour + hour;
  const named = at => dated ? new Date(at).toUTCString().replace(/:00 GMT$/, '') : `Hour ${Math.round(at).toLocaleString('en-US')}`;
  const day = at => dated ? named(at).slice(5, 16) : named(at);
  const [length, resolution] = MEANS.find(([hours]) => (to - from) / hours <= Math.max(400, 0.75 * view.width)) ?? MEANS[MEANS.length - 1];
  // An area's last corner is drawn carelessly, so it is kept out of view.
  const starts = startsOf(from, Math.min(to + 3 * length, spec.hours), length, spec.hours);
  const x = starts.map(position);
  const lanes = spec.lanes.map(({axis, tracks}) => ({axis, tracks: tracks.map(track => ({...track, y: means(track.values, starts, length)}))}));

  const key = legend(lanes[0].tracks.map(legendEntry), view);
  let top = key.height + 4;
  const grid = lanes.map((lane, index) => {
    const box = {left: PLOT_LEFT, right: 16, top: top + AXIS_TITLE_HEIGHT + 2, height: index === 0 ? 290 : 76};
    top = box.top + box.height + (index === 0 ? 30 : 12);
    return box;
  });
  const last = lanes.length - 1;
  const xAxis = lanes.map((lane, gridIndex) => ({
    gridIndex, type: dated ? 'time' : 'value', min: position(0), max: position(spec.hours), minInterval: 1,
    splitNumber: Math.max(2, Math.floor(view.width / 130)), splitLine: {show: false},
    name: gridIndex < last ? '' : `${day(position(from))} to ${day(position(to - 1))}${dated ? ', UTC' : ''}. ${resolution}`,
    nameLocation: 'middle', nameGap: 28, nameTextStyle: {color: QUIET}, axisLine: {onZero: false, lineStyle: {color: '#9aa3b2'}},
    axisLabel: {show: gridIndex === 0 || gridIndex === last, color: QUIET, hideOverlap: true, showMinLabel: false, showMaxLabel: false,
      formatter: dated ? {year: '{yyyy}', month: to - from > 2000 ? '{MMM}' : '1 {MMM}', day: '{d} {MMM}', hour: '{HH}:{mm}'} : null},
  }));
  const yAxis = lanes.map(({axis, tracks}, gridIndex) => ({
    ...upright(axisFor(tracks, axis), PLOT_LEFT), gridIndex, splitNumber: gridIndex === 0 ? 5 : 2,
  }));

  // The slider shows the first series whole, so that one is an unseen outline on an axis of its own.
  const outlineLength = Math.ceil(spec.hours / 365);
  const outlineStarts = startsOf(0, spec.hours, outlineLength, spec.hours);
  view.outline ??= means(spec.lanes[0].tracks.at(-1).values, outlineStarts, outlineLength).map((value, index) => [position(outlineStarts[index]), value]);
  const series = [{type: 'line', data: view.outline, yAxisIndex: lanes.length, symbol: 'none', lineStyle: {opacity: 0}, silent: true, tooltip: {show: false}}];
  lanes.forEach(({tracks}, index) => {
    const placed = {xAxisIndex: index, yAxisIndex: index, step: to - from <= 72 && 'end'};
    const inLane = name => index === 0 ? name : `${name} (${index})`;
    series.push(
      ...stackedAreas(tracks.filter(({mark}) => mark === 'AREA').map(track => ({...track, name: inLane(track.name)})), x, view, placed),
      ...tracks.filter(({mark}) => mark !== 'AREA').map(({name, paint, y}) => ({
        name: inLane(name), type: 'line', data: x.map((at, row) => [at, y[row]]), symbol: 'none', z: 4,
        itemStyle: {color: paint.colour}, lineStyle: {...stroke(paint), width: 1.5}, ...placed})));
  });

  function describe([{dataIndex}]) {
    const rows = lanes.flatMap(({axis, tracks}) => tracks
      .filter(({y, step, mark}) => mark !== 'AREA' || Math.abs(y[dataIndex]) > step)
      .map(({name, paint, y}) => [name, quantity({...axis.unit, digits: 3}, y[dataIndex]), paint.colour]).reverse());
    return tip(length === 1 ? named(x[dataIndex]) : `${resolution}, from ${named(x[dataIndex])}`, rows);
  }

  return {
    height: top + (last === 0 ? 54 : 72),
    useUTC: true,
    legend: key.options,
    grid, xAxis, series,
    yAxis: [...yAxis, {show: false}],
    axisPointer: {link: [{xAxisIndex: 'all'}]},
    tooltip: tooltip('axis', describe),
    dataZoom: [{
      type: 'slider', xAxisIndex: lanes.map((lane, index) => index), filterMode: 'none', brushSelect: false, showDetail: false,
      startValue: position(from), endValue: position(to), left: PLOT_LEFT, right: 16, bottom: 4, height: 26, throttle: 40,
    }],
  };
};
