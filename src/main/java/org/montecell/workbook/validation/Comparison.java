package org.montecell.workbook.validation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.ss.usermodel.Workbook;
import org.montecell.catalogue.cell.Value;
import org.montecell.workbook.recalc.Recalculation;

/**
 * How the saved results of two workbooks differ, cell by cell. Check sheets that only one of them has are left out.
 *
 * @param compared the cells that hold a formula's result in either
 */
public record Comparison(int compared, List<Difference> differences) {
    /** A cell whose values differ, or that has no result to compare in either. */
    public record Difference(String address, Value first, Value second) {}

    public Comparison {
        differences = List.copyOf(differences);
    }

    /** Numbers agree within the tolerance times the larger of them. */
    public static Comparison of(Workbook first, Workbook second, double tolerance) {
        Set<Place> places = new LinkedHashSet<>(results(first, second));
        places.addAll(results(second, first));
        List<Difference> differences = new ArrayList<>();
        for (Place place : places) {
            Value one = place.valueIn(first);
            Value other = place.valueIn(second);
            if (!agree(one, other, tolerance)) {
                differences.add(new Difference(place.address(), one, other));
            }
        }
        return new Comparison(places.size(), differences);
    }

    private static List<Place> results(Workbook workbook, Workbook other) {
        return Recalculation.addresses(workbook).stream()
                .flatMap(Place::allIn)
                .filter(place -> other.getSheet(place.sheet()) != null
                        || !CheckSheet.mayHoldChecks(workbook.getSheet(place.sheet())))
                .toList();
    }

    /** Two errors do not agree: they may have different causes, and a formula that was never calculated reads as one. */
    private static boolean agree(Value one, Value other, double tolerance) {
        if (one instanceof Value.Numeric a && other instanceof Value.Numeric b) {
            return Math.abs(a.number() - b.number())
                    <= tolerance * Math.max(Math.abs(a.number()), Math.abs(b.number()));
        }
        return !(one instanceof Value.ErrorCode)
                && (one.equals(other)
                        || (one.display().isEmpty() && other.display().isEmpty()));
    }
}
