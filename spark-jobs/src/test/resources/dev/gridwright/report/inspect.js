// Goes through every option of every menu, points at every chart, and tells what a reader would have seen.
(async () => {
  await new Promise(requestAnimationFrame);
  const charts = new Map();

  function thumbnail(box) {
    const pen = new OffscreenCanvas(300, 200).getContext('2d', {willReadFrequently: true});
    pen.drawImage(box.querySelector('canvas'), 0, 0, 300, 200);
    return new Uint32Array(pen.getImageData(0, 0, 300, 200).data.buffer);
  }

  /** How many pixels change when the series are taken away, and the axes and the legend stay. */
  function seriesPixels(box, chart) {
    const groups = chart.getModel().getSeries().map(series => chart.getViewOfSeriesModel(series).group);
    const shown = thumbnail(box);
    groups.forEach(group => group.hide());
    chart.getZr().refreshImmediately();
    const bare = thumbnail(box);
    groups.forEach(group => group.show());
    return shown.filter((pixel, at) => pixel !== bare[at]).length;
  }

  function look(root) {
    for (const box of root.querySelectorAll('.chart')) {
      if (box.clientWidth === 0 || charts.has(box)) continue;
      const chart = echarts.getInstanceByDom(box);
      const {xAxis, yAxis, legend} = chart.getOption();
      charts.set(box, {
        title: box.getAttribute('aria-label'),
        pixels: seriesPixels(box, chart),
        fits: chart.getWidth() === box.clientWidth,
        axes: [...xAxis, ...yAxis].filter(axis => axis.show && axis.axisLabel.show && axis.type !== 'category' && axis.name).map(axis => axis.name),
        names: [...legend?.[0]?.data?.map(entry => entry.name) ?? [], ...yAxis[0].data ?? []],
      });
      const {left, top, width, height} = box.getBoundingClientRect();
      box.querySelector('canvas').dispatchEvent(new MouseEvent('mousemove', {bubbles: true, clientX: left + width / 2, clientY: top + height / 2}));
    }
  }

  function visit(root) {
    look(root);
    for (const menu of root.querySelectorAll(':scope > .choice > label > select')) {
      menu.closest('.choice').querySelectorAll(':scope > .blocks').forEach((pane, index) => {
        menu.selectedIndex = index;
        menu.dispatchEvent(new Event('change'));
        visit(pane);
      });
    }
  }

  document.querySelectorAll('section > .blocks').forEach(visit);
  await new Promise(resolve => setTimeout(resolve, 60));
  return {
    title: document.title,
    answer: document.querySelector('.answer').textContent,
    text: document.body.innerText,
    foreignElements: document.querySelectorAll('b, img').length,
    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
    figures: [...document.querySelectorAll('.figures > div')].map(figure => ({source: JSON.parse(figure.dataset.source), text: figure.querySelector('dd').textContent})),
    charts: [...charts.values()],
    undrawn: document.querySelectorAll('.chart').length - charts.size,
  };
})()
