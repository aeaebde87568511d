// Draws the report's charts from the JSON beside it. Names only ever reach the page as canvas text or text nodes.
(() => {
  'use strict';

  const INK = '#1d2733';
  const SOFT = '#566272';
  const GREY = '#9aa5b1';
  const ALERT = '#c62828';
  const PALETTE = ['#2f6db3', '#ef8a1f', '#2e9c6a', '#cf4f7e', '#7c5cc4', '#1aa6b8', '#b8a219', '#8c5a3c',
    '#8ab8ee', '#f4b6a0', '#9ccc65', '#c9a3e0'];

  // A page has at most about this many pixels of canvas before browsers start to drop some.
  const PIXEL_BUDGET = 2e8;

  const specs = JSON.parse(document.getElementById('charts').textContent);
  const places = document.querySelectorAll('.chart');

  const colours = new Map();
  function colourOf(name) {
    if (/^[\d,]+ others?$/.test(name)) return GREY;
    if (!colours.has(name)) colours.set(name, PALETTE[colours.size % PALETTE.length]);
    return colours.get(name);
  }

  const exact = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 6 });
  const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 4 });
  const brief = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });
  const tick = value => (Math.abs(value) >= 1e4 ? compact : exact).format(value);
  const cut = (name, most) => (name.length > most ? name.slice(0, most - 1) + '…' : name);
  // Names that a cut would make alike are all left whole.
  const stayApart = (names, most) => new Set(names.map(name => cut(name, most))).size === new Set(names).size;
  const shortener = (names, most) => (stayApart(names, most) ? name => cut(name, most) : name => name);

  const textWidth = text => echarts.format.getTextRect(text, '12px sans-serif').width;
  // ECharts makes room for an axis's labels, but not for its name above them.
  const margin = (name, labels) => Math.max(8, 4 + textWidth(name) - Math.max(...labels.map(textWidth)));

  function tooltip(heading, rows) {
    const box = document.createElement('div');
    box.appendChild(document.createElement('b')).textContent = heading;
    for (const [colour, name, text] of rows) {
      const line = box.appendChild(document.createElement('div'));
      const dot = line.appendChild(document.createElement('span'));
      dot.textContent = '● ';
      dot.style.color = colour;
      line.append(`${name}: ${text}`);
    }
    return box;
  }

  function frame(spec, width, legend, describe) {
    const small = spec.size === 'small';
    const short = shortener(legend.map(item => item.name ?? item), 32);
    const names = legend.map(item => short(item.name ?? item));
    // ECharts lays the legend over the plot, so its rows are counted here to leave room.
    let rows = names.length ? 1 : 0;
    let used = 0;
    for (const name of names) {
      const length = textWidth(name) + 32;
      if (used > 0 && used + length > width - 10) [rows, used] = [rows + 1, 0];
      used += length;
    }
    return {
      animation: false,
      useUTC: true,
      backgroundColor: '#fff',
      title: { text: spec.title, textStyle: { fontSize: small ? 13 : 15, color: INK, width: width - 60, overflow: 'truncate' } },
      legend: { show: rows > 0, data: legend, top: 26, left: 0, itemWidth: 16, itemHeight: 10, formatter: short },
      toolbox: { right: 0, itemSize: small ? 11 : 14, feature: {
        saveAsImage: { title: 'Save as PNG', name: 'chart', pixelRatio: 2 },
        mySvg: { title: 'Save as SVG', icon: 'path://M2,20L9,8L15,14L22,3M2,23H22', onclick: () => saveSvg(spec) },
      } },
      tooltip: { trigger: 'axis', confine: true, extraCssText: `width: max-content; max-width: ${width}px; white-space: normal;`, formatter: describe },
      grid: { top: 54 + 22 * rows, bottom: 28, left: 8, right: 22, containLabel: true },
    };
  }

  const axis = (name, more) => ({
    name, nameTextStyle: { color: SOFT }, splitLine: { lineStyle: { color: '#eceff3' } },
    axisLabel: { color: SOFT, formatter: tick, hideOverlap: true }, ...more,
  });
  const below = { nameLocation: 'middle', nameGap: 26 };

  function marks(spec) {
    // Labels stand above the plot, each on a row of its own, so none can cross a line or another label.
    const align = at => (spec.type === 'bars' ? 'center' : at < 0.15 * spec.x.at(-1) ? 'left' : at > 0.85 * spec.x.at(-1) ? 'right' : 'center');
    const data = spec.marks.map((mark, index) => {
      const color = index === 0 ? INK : ALERT;
      return {
        xAxis: mark.at, lineStyle: { color, type: 'dashed' },
        label: { formatter: () => mark.label, color, rotate: 0, position: spec.type === 'bars' ? 'start' : 'end', distance: 3 + 13 * index,
          align: index === 0 ? 'center' : align(mark.at) },
      };
    });
    if (spec.threshold) {
      data.push({
        yAxis: spec.threshold.at, lineStyle: { color: ALERT, type: 'dashed' },
        label: { formatter: () => spec.threshold.label, color: ALERT, position: 'insideStartTop' },
      });
    }
    return { silent: true, symbol: 'none', data, precision: 6 };
  }

  function whiskers(spec) {
    return {
      type: 'custom', name: '95% interval', color: INK, z: 5, encode: { x: [1, 2], y: 0 },
      data: spec.x.map((_, row) => [row, spec.low[row], spec.high[row]]).filter(row => row[1] !== null),
      renderItem(_, api) {
        const [[x1, y], [x2]] = [1, 2].map(end => api.coord([api.value(end), api.value(0)]));
        const line = shape => ({ type: 'line', shape, style: { stroke: INK, lineWidth: 1.2 } });
        return { type: 'group', children: [line({ x1, y1: y, x2, y2: y }), ...[x1, x2].map(x => line({ x1: x, y1: y - 4, x2: x, y2: y + 4 }))] };
      },
    };
  }

  function bars(spec, width) {
    const colour = row => (spec.oneColour ? SOFT : colourOf(spec.x[row]));
    const opacity = series => (series.style === 'pale' ? 0.35 : 1);
    const legend = spec.series.map(series => ({ name: series.name, itemStyle: { color: SOFT, opacity: opacity(series) } }));
    if (spec.low) legend.push({ name: '95% interval', icon: 'path://M0,0H1V3.4H15V0H16V8H15V4.6H1V8H0Z' });
    const describe = ([{ dataIndex: row }]) => tooltip(spec.x[row], [
      ...spec.series.filter(series => series.values[row] !== null).map(series => [colour(row), series.name, exact.format(series.values[row])]),
      ...(spec.low && spec.low[row] !== null ? [[INK, '95% interval', `${exact.format(spec.low[row])} to ${exact.format(spec.high[row])}`]] : []),
    ]);
    const option = frame(spec, width, legend.length > 1 ? legend : [], describe);
    option.tooltip.axisPointer = { type: 'shadow', axis: 'y' };
    option.grid.left = margin(spec.xLabel, spec.x);
    return {
      ...option,
      xAxis: axis(spec.yLabel, { type: 'value', splitNumber: width < 420 ? 3 : 5, ...below }),
      yAxis: axis(spec.xLabel, {
        type: 'category', data: spec.x, inverse: true, nameLocation: 'start', nameGap: 4, axisTick: { show: false },
        nameTextStyle: { color: SOFT, align: 'right', padding: [0, 8, 0, 0] }, axisLine: { show: false, onZero: false },
        axisLabel: { color: INK, interval: 0, formatter: shortener(spec.x, Math.round(width / 16)), width: 0.6 * width, overflow: 'break' },
      }),
      series: [
        ...spec.series.map((series, index) => ({
          type: 'bar', name: series.name, barGap: 0, barMaxWidth: 16, markLine: index === 0 ? marks(spec) : undefined,
          data: series.values.map((value, row) => ({ value, itemStyle: { color: colour(row), opacity: opacity(series) } })),
        })),
        { type: 'line', data: [], markLine: { silent: true, symbol: 'none', label: { show: false }, lineStyle: { color: SOFT, type: 'solid' }, data: [{ xAxis: 0 }] } },
        ...(spec.low ? [whiskers(spec)] : []),
      ],
    };
  }

  // The frame and axes of a bar chart, with each bar starting where the one before it ends.
  function waterfall(spec, width) {
    const { values } = spec.series[0];
    const isTotal = row => row === 0 || row === values.length - 1;
    const colour = row => (isTotal(row) ? SOFT : values[row] > 0 ? ALERT : PALETTE[2]);
    const text = row => (isTotal(row) || values[row] <= 0 ? '' : '+') + brief.format(values[row]);
    const option = bars({ ...spec, oneColour: true }, width);
    option.tooltip.formatter = ([{ dataIndex: row }]) => tooltip(spec.x[row], [[colour(row), spec.yLabel, exact.format(values[row])]]);
    option.grid.right = 56;
    option.series[0] = {
      type: 'custom', encode: { x: [1, 2], y: 0 }, clip: false,
      data: values.map((value, row) => [row, spec.starts[row], spec.starts[row] + value]),
      renderItem({ dataIndex: row }, api) {
        const [[x1, y], [x2]] = [1, 2].map(end => api.coord([api.value(end), row]));
        const next = y + api.size([0, 1])[1];
        return { type: 'group', children: [
          { type: 'line', ignore: row === values.length - 1, shape: { x1: x2, y1: y, x2, y2: next }, style: { stroke: GREY } },
          { type: 'rect', shape: { x: Math.min(x1, x2), y: y - 8, width: Math.max(1, Math.abs(x2 - x1)), height: 16 }, style: { fill: colour(row) } },
          { type: 'text', style: { text: text(row), x: Math.max(x1, x2) + 5, y, verticalAlign: 'middle', fill: INK, fontSize: 11 } },
        ] };
      },
    };
    return option;
  }

  const lineColour = series => ({ strong: INK, faint: GREY, alert: ALERT })[series.style] ?? colourOf(series.name);

  function drawn(spec, series) {
    const points = change => series.values.map((value, index) => [spec.x[index], value === null ? null : change(value)]);
    // Without a zlevel, ECharts warns when it marks the point under the pointer.
    const base = { type: 'line', zlevel: 0, name: series.name, color: lineColour(series), showSymbol: spec.x.length < 20, symbolSize: 5, data: points(value => value) };
    switch (series.style) {
      case 'layer':
        // ECharts leaves gaps in a stack over uneven days, so each layer is drawn from the axis, behind those within it.
        // One that changes sign has a part on either side.
        return [Math.max, Math.min].filter(clip => series.values.some(value => clip(value, 0) !== 0)).map(clip => {
          const within = spec.series.slice(0, spec.series.indexOf(series) + 1);
          const data = spec.x.map((x, index) => [x, within.reduce((sum, layer) => sum + clip(layer.values[index], 0), 0)]);
          return { ...base, data, z: 4 - within.length / 100, areaStyle: { opacity: 1 }, lineStyle: { width: 0 }, symbol: 'none', emphasis: { disabled: true } };
        });
      case 'alert':
        return [{ ...base, type: 'scatter', symbolSize: spec.x.length > 1500 ? 4 : 7, z: 6, itemStyle: { opacity: 1 } }];
      default:
        return [{ ...base, z: series.style === 'strong' ? 5 : 4, lineStyle: { width: spec.x.length > 1500 ? 1 : { strong: 2.2, faint: 1 }[series.style] ?? 1.5 } }];
    }
  }

  function lines(spec, width) {
    const small = spec.size === 'small';
    const legend = small ? [] : spec.series.map(series => ({ name: series.name, icon: series.style === 'alert' ? 'circle' : 'roundRect' }));
    const describe = ([{ dataIndex: index }]) => tooltip(
      spec.labels ? spec.labels[index] : `${spec.xLabel} = ${exact.format(spec.x[index])}`,
      spec.series.filter(series => series.values[index] !== null).map(series => [lineColour(series), series.name, exact.format(series.values[index])]));
    const series = spec.series.flatMap(each => drawn(spec, each));
    series.push({ type: 'line', data: [], markLine: marks(spec) });
    // A mark does not stretch its axis, but a point does.
    if (spec.threshold) series.push({ type: 'scatter', symbolSize: 0, silent: true, tooltip: { show: false }, data: [[spec.x[0], 1.2 * spec.threshold.at]] });
    const xAxis = axis(spec.xLabel, { type: spec.axis, splitNumber: Math.max(2, Math.round(width / 130)), splitLine: { show: false }, axisLine: { lineStyle: { color: SOFT } }, axisTick: { show: false }, ...below });
    if (spec.axis === 'time') xAxis.axisLabel.formatter = { year: '{yyyy}', month: '{MMM} {yyyy}', day: '{d} {MMM}' };
    if (spec.axis === 'value') Object.assign(xAxis, { min: spec.labels ? 'dataMin' : 0, max: 'dataMax' }, { axisLabel: { ...xAxis.axisLabel, showMaxLabel: false } });
    const option = frame(spec, width, legend, describe);
    option.legend.selectedMode = spec.series[0].style !== 'layer';
    return {
      ...option, xAxis, series,
      yAxis: axis(spec.yLabel, { type: 'value', splitNumber: small ? 3 : 5, nameGap: 12, nameTextStyle: { color: SOFT, align: 'left', padding: [0, 0, 0, -22] }, axisLine: { show: false }, axisTick: { show: false } }),
    };
  }

  function heat(spec, width) {
    // The total is the sum of the other rows, so it has a scale of its own, or they would all look pale.
    // The most extreme cells, often of a stub of a few days, do not set it either.
    const largest = style => {
      const sizes = spec.series.filter(row => row.style === style).flatMap(row => row.values.map(Math.abs)).sort((a, b) => a - b);
      return sizes[Math.floor(0.95 * (sizes.length - 1) + 0.5)] || 1;
    };
    const scales = { own: largest('own'), faint: largest('faint'), strong: largest('strong') };
    const depth = (row, column) => Math.min(1, Math.abs(row.values[column]) / scales[row.style]);
    const colour = (row, column) => echarts.color.lerp(depth(row, column), ['#f7f7f7', row.values[column] > 0 ? ALERT : PALETTE[0]]);
    const digits = row => new Intl.NumberFormat('en-US', { maximumFractionDigits: scales[row.style] < 10 ? 1 : 0, signDisplay: 'negative' });
    const describe = ({ value: [column, index] }) => {
      const row = spec.series[index];
      return tooltip(spec.x[column], [[colour(row, column), row.name, `${exact.format(row.values[column])}%`]]);
    };
    const option = frame(spec, width, [], describe);
    option.tooltip.trigger = 'item';
    option.grid.left = margin(spec.yLabel, spec.series.map(row => row.name));
    const roomy = (width - 160) / spec.x.length > 26;
    const category = { type: 'category', axisTick: { show: false }, axisLine: { show: false }, splitLine: { show: false } };
    const cells = framed => spec.series.flatMap((row, index) => row.values.flatMap((value, column) => (value === null || row.framed[column] !== framed ? [] : [{
      value: [column, index, value],
      itemStyle: { color: colour(row, column), borderColor: framed ? INK : '#fff', borderWidth: roomy ? 1.5 : 0.5 },
      label: { show: roomy, fontSize: 11, color: depth(row, column) > 0.6 ? '#fff' : INK, formatter: () => digits(row).format(value) },
    }])));
    return {
      ...option,
      // ECharts insists on a visual map for a heat map, though each cell has its own colour.
      visualMap: { show: false, inRange: { opacity: 1 } },
      xAxis: axis(spec.xLabel, { ...category, ...below, data: spec.x, axisLabel: { color: SOFT, formatter: shortener(spec.x, 20) } }),
      yAxis: axis(spec.yLabel, {
        ...category, data: spec.series.map(row => row.name), inverse: true, nameLocation: 'start', nameGap: 4,
        nameTextStyle: { color: SOFT, align: 'right', padding: [0, 8, 0, 0] },
        axisLabel: { color: INK, interval: 0, formatter: shortener(spec.series.map(series => series.name), Math.round(width / 30)) },
      }),
      series: [{ type: 'heatmap', progressive: 0, data: [...cells(false), ...cells(true)] }],
    };
  }

  const pixelRatio = Math.min(2, Math.max(1, Math.sqrt(PIXEL_BUDGET / (specs.length * 2.5e5))));

  const optionOf = (spec, width) => ({ bars, waterfall, lines, heat })[spec.type](spec, width);

  // The browser writes the markup from nodes, so that names stay text.
  function saveSvg(spec) {
    const { clientWidth: width, clientHeight: height } = places[specs.indexOf(spec)];
    const holder = document.createElement('div');
    const chart = echarts.init(holder, null, { renderer: 'svg', width, height });
    chart.setOption({ ...optionOf(spec, width), toolbox: { show: false } });
    chart.getZr().refreshImmediately();
    const markup = new XMLSerializer().serializeToString(holder.querySelector('svg'));
    chart.dispose();
    const href = URL.createObjectURL(new Blob([markup], { type: 'image/svg+xml' }));
    Object.assign(document.createElement('a'), { href, download: 'chart.svg' }).click();
  }

  function draw(spec, place) {
    const option = optionOf(spec, place.clientWidth);
    const plot = {
      bars: 60 + spec.x.length * (spec.series.length > 1 ? 32 : 26), waterfall: 60 + spec.x.length * 26,
      heat: 50 + spec.series.length * 26, lines: spec.size === 'small' ? 150 : 290,
    }[spec.type];
    place.style.height = `${option.grid.top + plot}px`;
    const chart = echarts.getInstanceByDom(place) ?? echarts.init(place, null, { devicePixelRatio: pixelRatio });
    chart.resize();
    chart.setOption(option, true);
  }

  let drawnWidth = 0;
  function drawAll() {
    if (drawnWidth === document.body.clientWidth || matchMedia('print').matches) return;
    drawnWidth = document.body.clientWidth;
    specs.forEach((spec, index) => draw(spec, places[index]));
  }

  const showTools = show => places.forEach(place => {
    const chart = echarts.getInstanceByDom(place);
    chart.setOption({ toolbox: { show } });
    chart.getZr().refreshImmediately();
  });

  drawAll();
  addEventListener('resize', drawAll);
  addEventListener('beforeprint', () => showTools(false));
  addEventListener('afterprint', () => showTools(true));
})();
