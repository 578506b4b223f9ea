package org.montecell.workbook.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFTitle;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTValAx;

/** A native scatter chart of ranges on one sheet. */
public final class ChartBuilder {
    /** Okabe and Ito's, which colour-blind readers can tell apart. */
    private static final List<Integer> COLOURS =
            List.of(Styles.ACCENT, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00);

    private final XSSFSheet sheet;
    private final XDDFScatterChartData data;
    private final XSSFChart chart;
    private final XDDFValueAxis across;
    private final XDDFValueAxis up;

    ChartBuilder(XSSFSheet sheet, CellRangeAddress place, String title) {
        this.sheet = sheet;
        XSSFDrawing drawing = sheet.createDrawingPatriarch();
        chart = drawing.createChart(drawing.createAnchor(
                0,
                0,
                0,
                0,
                place.getFirstColumn(),
                place.getFirstRow(),
                place.getLastColumn() + 1,
                place.getLastRow() + 1));
        chart.setTitleText(title);
        chart.setTitleOverlay(false);
        style(chart.getTitle(), 10);
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        across = chart.createValueAxis(AxisPosition.BOTTOM);
        up = chart.createValueAxis(AxisPosition.LEFT);
        for (XDDFValueAxis axis : List.of(across, up)) {
            axis.setCrosses(AxisCrosses.MIN);
            axis.setCrossBetween(AxisCrossBetween.MIDPOINT_CATEGORY);
            axis.getOrAddMajorGridProperties().setLineProperties(new XDDFLineProperties(fill(0xe0e0e0)));
        }
        data = (XDDFScatterChartData) chart.createData(ChartTypes.SCATTER, across, up);
        data.setVaryColors(false);
    }

    public ChartBuilder logarithmic() {
        across.setLogBase(10);
        up.setLogBase(10);
        up.setNumberFormat("General");
        return this;
    }

    public ChartBuilder unitSquare() {
        for (XDDFValueAxis axis : List.of(across, up)) {
            axis.setMinimum(0);
            axis.setMaximum(1);
            axis.setMajorUnit(0.25);
            axis.setNumberFormat("0.00");
        }
        return this;
    }

    public ChartBuilder axes(String acrossTitle, String upTitle) {
        across.setTitle(acrossTitle);
        up.setTitle(upTitle);
        for (CTValAx axis : chart.getCTChart().getPlotArea().getValAxArray()) {
            style(new XDDFTitle(chart, axis.getTitle()), 9);
        }
        return this;
    }

    /** Fixes the ends of the horizontal axis, which would otherwise start at 0. */
    public ChartBuilder across(double from, double to) {
        across.setMinimum(from);
        across.setMaximum(to);
        return this;
    }

    public ChartBuilder formats(String acrossFormat, String upFormat) {
        across.setNumberFormat(acrossFormat);
        up.setNumberFormat(upFormat);
        return this;
    }

    public void points(String xs, String ys) {
        XDDFScatterChartData.Series series = add("points", xs, ys);
        series.setMarkerStyle(MarkerStyle.CIRCLE);
        new XDDFShapeProperties(series.getCTScatterSer().getMarker().addNewSpPr())
                .setFillProperties(fill(Styles.ACCENT));
        series.setLineProperties(new XDDFLineProperties(new XDDFNoFillProperties()));
        chart.plot(data);
    }

    /** A line for each column of {@code ys}. Names, if given, go in a legend. */
    public void lines(String xs, String ys, List<String> names) {
        CellRangeAddress range = CellRangeAddress.valueOf(ys);
        for (int i = 0; i <= range.getLastColumn() - range.getFirstColumn(); i++) {
            int column = range.getFirstColumn() + i;
            XDDFScatterChartData.Series series = add(
                    names.isEmpty() ? "line " + (i + 1) : names.get(i),
                    xs,
                    new CellRangeAddress(range.getFirstRow(), range.getLastRow(), column, column).formatAsString());
            series.setMarkerStyle(MarkerStyle.NONE);
            XDDFLineProperties line = new XDDFLineProperties(fill(COLOURS.get(i % COLOURS.size())));
            line.setWidth(1.75);
            series.setLineProperties(line);
        }
        chart.plot(data);
        if (!names.isEmpty()) {
            chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        }
    }

    /** POI would otherwise mark the text with the machine's language. */
    private static void style(XDDFTitle title, double points) {
        title.getBody().getParagraph(0).getTextRuns().forEach(run -> {
            run.setFontSize(points);
            run.setLanguage(Locale.US);
        });
    }

    private XDDFScatterChartData.Series add(String name, String xs, String ys) {
        XDDFScatterChartData.Series series = (XDDFScatterChartData.Series) data.addSeries(source(xs), source(ys));
        series.setTitle(name, null);
        series.setSmooth(false);
        return series;
    }

    private XDDFNumericalDataSource<Double> source(String place) {
        // A source made from the cells would have POI evaluate them again, without our functions.
        CellRangeAddress range = CellRangeAddress.valueOf(place);
        List<Double> values = new ArrayList<>();
        range.forEach(at ->
                values.add(sheet.getRow(at.getRow()).getCell(at.getColumn()).getNumericCellValue()));
        return XDDFDataSourcesFactory.fromArray(
                values.toArray(Double[]::new), range.formatAsString(sheet.getSheetName(), true));
    }

    private static XDDFSolidFillProperties fill(int colour) {
        return new XDDFSolidFillProperties(XDDFColor.from(Styles.rgb(colour)));
    }
}
