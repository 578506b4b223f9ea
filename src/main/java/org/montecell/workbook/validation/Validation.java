package org.montecell.workbook.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.math.check.InvalidInputException;
import org.montecell.workbook.recalc.Finding;
import org.montecell.workbook.recalc.Recalculation;

/**
 * The verdict on one workbook.
 *
 * @param sha256 of the file, so that a report says exactly what was checked
 * @param faults what fails it besides its checks
 * @param notComputed the formulas that were not computed for a cause of their own, whether or not a check needs them
 */
public record Validation(
        String file, String sha256, List<Check> checks, List<String> faults, List<String> notComputed) {
    public Validation {
        checks = List.copyOf(checks);
        faults = List.copyOf(faults);
        notComputed = List.copyOf(notComputed);
    }

    /** Recalculates the workbook in memory, and reads its checks. */
    public static Validation of(
            String file, String sha256, Workbook workbook, Dispatcher dispatcher, DoubleConsumer progress) {
        Recalculation.Report report = Recalculation.of(workbook, dispatcher, progress);
        Map<Place, String> obstacles = obstacles(report);
        List<Check> checks = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Sheet sheet : workbook) {
            try {
                if (CheckSheet.mayHoldChecks(sheet)) {
                    CheckSheet.find(sheet)
                            .ifPresent(table -> IntStream.rangeClosed(table.headerRow() + 1, sheet.getLastRowNum())
                                    .forEach(row -> table.read(row, obstacles).ifPresent(checks::add)));
                }
            } catch (InvalidInputException malformed) {
                faults.add(String.valueOf(malformed.getMessage()));
            }
        }
        if (checks.isEmpty() && faults.isEmpty()) {
            faults.add(
                    "it has no checks: they go on a sheet named Checks, under the headings Name, Actual, Expected and Tolerance");
        }
        Set<String> reported = checks.stream().map(Check::address).collect(Collectors.toSet());
        report.findings().stream()
                .filter(finding -> finding.kind() == Finding.Kind.FAILED)
                .filter(finding ->
                        Place.allIn(finding.address()).map(Place::address).noneMatch(reported::contains))
                .forEach(finding -> faults.add(finding.address() + ": " + finding.message()));
        return new Validation(
                file,
                sha256,
                checks,
                faults,
                report.findings().stream()
                        .filter(finding -> finding.kind() == Finding.Kind.NOT_COMPUTED)
                        .map(finding -> finding.address() + ": " + finding.message())
                        .toList());
    }

    /** The cells that failed, or that were not computed. */
    private static Map<Place, String> obstacles(Recalculation.Report report) {
        Map<Place, String> obstacles = new HashMap<>();
        for (Finding finding : report.findings()) {
            String reason = switch (finding.kind()) {
                case FAILED -> finding.message();
                case NOT_COMPUTED, DEPENDENT -> finding.address() + " was not computed: " + finding.message();
                // The cell itself says only #VALUE!.
                case NOTE ->
                    finding.message().matches("(?s)gives #(SPILL|CALC)!.*")
                                    && !finding.address().contains(":")
                            ? finding.address() + " " + finding.message()
                            : "";
            };
            if (!reason.isEmpty()) {
                Place.allIn(finding.address()).forEach(place -> obstacles.putIfAbsent(place, reason));
            }
        }
        return obstacles;
    }

    public List<Check> failedChecks() {
        return checks.stream().filter(check -> check.failure().isPresent()).toList();
    }

    public boolean passes() {
        return faults.isEmpty() && failedChecks().isEmpty();
    }

    /** Such as "11 of 12 checks pass". */
    public String summary() {
        return (checks.size() - failedChecks().size()) + " of " + checks.size() + " checks pass"
                + (faults.isEmpty()
                        ? ""
                        : ", and the workbook has " + faults.size() + (faults.size() == 1 ? " fault" : " faults"));
    }
}
