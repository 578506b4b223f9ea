package org.montecell.template;

import java.util.ArrayList;
import java.util.List;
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
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** A native scatter chart of two ranges. */
final class ChartBuilder {
    private final XSSFSheet sheet;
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
        chart.getTitle().getBody().getParagraph(0).getTextRuns().forEach(run -> run.setFontSize(10.0));
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        across = chart.createValueAxis(AxisPosition.BOTTOM);
        up = chart.createValueAxis(AxisPosition.LEFT);
        for (XDDFValueAxis axis : List.of(across, up)) {
            axis.setCrosses(AxisCrosses.MIN);
            axis.setCrossBetween(AxisCrossBetween.MIDPOINT_CATEGORY);
            axis.getOrAddMajorGridProperties().setLineProperties(new XDDFLineProperties(fill(0xe0e0e0)));
        }
    }

    ChartBuilder logarithmic() {
        across.setLogBase(10);
        up.setLogBase(10);
        up.setNumberFormat("General");
        return this;
    }

    ChartBuilder unitSquare() {
        for (XDDFValueAxis axis : List.of(across, up)) {
            axis.setMinimum(0);
            axis.setMaximum(1);
            axis.setMajorUnit(0.25);
            axis.setNumberFormat("0.00");
        }
        return this;
    }

    /** Draws the points, joined by a line if asked. */
    void plot(String name, String xs, String ys, boolean joined) {
        XDDFScatterChartData data = (XDDFScatterChartData) chart.createData(ChartTypes.SCATTER, across, up);
        data.setVaryColors(false);
        XDDFScatterChartData.Series series = (XDDFScatterChartData.Series) data.addSeries(source(xs), source(ys));
        series.setTitle(name, null);
        series.setSmooth(false);
        series.setMarkerStyle(MarkerStyle.CIRCLE);

        XDDFShapeProperties marker =
                new XDDFShapeProperties(series.getCTScatterSer().getMarker().addNewSpPr());
        marker.setFillProperties(fill(Styles.ACCENT));
        XDDFLineProperties line = new XDDFLineProperties(joined ? fill(Styles.ACCENT) : new XDDFNoFillProperties());
        line.setWidth(1.5);
        series.setLineProperties(line);
        chart.plot(data);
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
