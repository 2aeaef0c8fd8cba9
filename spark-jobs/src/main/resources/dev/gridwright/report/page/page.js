// Draws each chart when it is first shown, and again when its width changes.
const views = new Map();

function savePicture(view) {
  const title = view.box.getAttribute('aria-label');
  const href = view.chart.getDataURL({pixelRatio: 2, backgroundColor: '#fff'});
  Object.assign(element('a'), {href, download: `${title.replace(/[^\p{L}\p{N}]+/gu, '-').toLowerCase()}.png`}).click();
}

function createView(box) {
  const spec = JSON.parse(box.nextElementSibling.textContent);
  const chart = echarts.init(box, null, {width: box.clientWidth, height: 100, devicePixelRatio: Math.max(2, devicePixelRatio)});
  const view = {box, chart, hidden: new Set()};
  view.redraw = ({keepZoom} = {}) => {
    view.width = box.clientWidth;
    const {height, ...options} = kinds[box.dataset.kind](spec, view);
    if (chart.getWidth() !== view.width || chart.getHeight() !== height) chart.resize({width: view.width, height});
    // Replacing a slider while it is being dragged would end the drag.
    if (keepZoom) delete options.dataZoom;
    // Without a level, ECharts 5.3 warns whenever a line is pointed at.
    options.series.forEach(series => series.zlevel = 0);
    chart.setOption({animation: false, textStyle: {fontFamily: FONT}, ...options}, {notMerge: !keepZoom});
  };
  chart.on('legendselectchanged', ({name}) => {
    if (!view.hidden.delete(name)) view.hidden.add(name);
    setTimeout(view.redraw);
  });
  box.addEventListener('mousemove', ({offsetX, offsetY}) => view.pointer = [offsetX, offsetY], {capture: true});
  box.parentElement.append(button('PNG', () => savePicture(view), 'save'));
  return view;
}

function drawShown() {
  for (const box of document.querySelectorAll('.chart')) {
    if (box.clientWidth === 0 || views.get(box)?.width === box.clientWidth) continue;
    try {
      if (!views.has(box)) views.set(box, createView(box));
      views.get(box).redraw();
    } catch (failure) {
      console.error(failure);
      box.before(element('p', 'This chart could not be drawn.'));
    }
  }
}

for (const menu of document.querySelectorAll('.choice > label > select')) {
  menu.addEventListener('change', () => {
    const panes = menu.closest('.choice').querySelectorAll(':scope > .blocks');
    panes.forEach((pane, index) => pane.hidden = index !== menu.selectedIndex);
    drawShown();
  });
}
drawShown();
drawShown();  // The first drawing may have brought in a scroll bar.
addEventListener('resize', drawShown);
