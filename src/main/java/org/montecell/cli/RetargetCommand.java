package org.montecell.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.montecell.catalogue.cell.Words;
import org.montecell.workbook.file.FileException;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.retarget.Retarget;
import org.montecell.workbook.retarget.Target;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Stores a workbook's formulas as another host needs them. */
@Command(name = "retarget", description = "Stores the formulas for the Excel add-in or for the VBA module.")
final class RetargetCommand extends Subcommand {
    @Parameters(paramLabel = "IN", description = "An .xlsx or .xlsm workbook.")
    Path input = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "Where to save the result.")
    Path output = Path.of("");

    @Option(
            names = "--to",
            paramLabel = "HOST",
            description = "The host that will open it: excel or vba. Default: excel.")
    String host = "excel";

    @Override
    public Integer call() throws IOException {
        Target target = Words.choose("--to", host, List.of(Target.values()), Words::of);
        try (Workbook workbook = WorkbookFiles.open(input)) {
            if (!(workbook instanceof XSSFWorkbook xml)) {
                throw new FileException(
                        "cannot retarget " + input + ": it is in the old .xls format. Save it as .xlsx first");
            }
            Retarget.Report report = Retarget.apply(xml, target);
            if (target == Target.VBA
                    && output.toString().toLowerCase(Locale.ROOT).endsWith(".xlsm")) {
                xml.setWorkbookType(XSSFWorkbookType.XLSM); // so that it can hold the module
            }
            WorkbookFiles.save(workbook, output);
            report.unknown()
                    .forEach(name -> err().println("note: " + Words.quote(name)
                            + " is not a function of this Montecell, and is unchanged"));
            err().println("Respelled " + report.respelled() + " of the " + report.formulas()
                    + " formulas that call Montecell. Wrote " + output);
            if (target == Target.VBA) {
                err().println("note: the formulas need the VBA module, which comes from: montecell install excel-com");
            }
            return Main.SUCCESS;
        }
    }
}
