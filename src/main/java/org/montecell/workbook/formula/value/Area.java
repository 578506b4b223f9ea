package org.montecell.workbook.formula.value;

import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellRangeAddress;

/** A rectangle on a sheet. Rows and columns count from 0, and the last of each is included. */
public record Area(int top, int left, int bottom, int right) {
    public static Area cell(int row, int column) {
        return new Area(row, column, row, column);
    }

    public static Area of(CellRangeAddress range) {
        return between(range.getFirstRow(), range.getFirstColumn(), range.getLastRow(), range.getLastColumn());
    }

    /** From any two opposite corners. */
    public static Area between(int row, int column, int otherRow, int otherColumn) {
        return new Area(
                Math.min(row, otherRow),
                Math.min(column, otherColumn),
                Math.max(row, otherRow),
                Math.max(column, otherColumn));
    }

    public int rows() {
        return bottom - top + 1;
    }

    public int columns() {
        return right - left + 1;
    }

    public long size() {
        return (long) rows() * columns();
    }

    /** From the same first cell. */
    public Area resized(int rows, int columns) {
        return new Area(top, left, top + rows - 1, left + columns - 1);
    }

    public boolean contains(int row, int column) {
        return row >= top && row <= bottom && column >= left && column <= right;
    }

    public boolean overlaps(Area other) {
        return top <= other.bottom && other.top <= bottom && left <= other.right && other.left <= right;
    }

    /** The cells shared with an area that this overlaps. */
    public Area intersection(Area other) {
        return new Area(
                Math.max(top, other.top),
                Math.max(left, other.left),
                Math.min(bottom, other.bottom),
                Math.min(right, other.right));
    }

    /** The least area that holds both. */
    public Area span(Area other) {
        return new Area(
                Math.min(top, other.top),
                Math.min(left, other.left),
                Math.max(bottom, other.bottom),
                Math.max(right, other.right));
    }

    public boolean fits(SpreadsheetVersion limits) {
        return top >= 0 && left >= 0 && bottom < limits.getMaxRows() && right < limits.getMaxColumns();
    }

    public CellRangeAddress toRange() {
        return new CellRangeAddress(top, bottom, left, right);
    }
}
