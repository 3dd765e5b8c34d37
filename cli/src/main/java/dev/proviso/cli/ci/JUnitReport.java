package dev.proviso.cli.ci;

import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Result;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.finding.Finding;
import dev.proviso.rules.model.Severity;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * JUnit XML with one suite. A finding is a failed test, input that could not be analysed at all is a test in error, and
 * any other gap is a skipped one. A clean run has one test that passes, since readers refuse a report without tests.
 */
public final class JUnitReport {
    /** {@code outcome} is the name of the element that tells it, or empty for a pass. */
    private record Case(String group, String name, String outcome, String type, String message, String text) {}

    private JUnitReport() {}

    public static void write(Report report, Writer out) throws IOException {
        List<Case> cases = cases(report);
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
            suite("testsuites", cases, xml);
            xml.writeCharacters("\n  ");
            suite("testsuite", cases, xml);
            xml.writeAttribute("skipped", count(cases, "skipped"));
            Map<String, Integer> seen = new HashMap<>();
            for (Case test : cases) {
                // Readers keep only one of the tests that share a name.
                int number = seen.merge(test.group + " " + test.name, 1, Integer::sum);
                testCase(test, number == 1 ? test.name : test.name + " (" + number + ")", xml);
            }
            xml.writeCharacters("\n  ");
            xml.writeEndElement();
            xml.writeCharacters("\n");
            xml.writeEndElement();
            xml.writeCharacters("\n");
            xml.flush();
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    private static List<Case> cases(Report report) {
        List<Case> cases = new ArrayList<>();
        for (Result result : report.byWeight()) {
            Finding finding = result.finding();
            cases.add(new Case(
                    finding.check(),
                    Words.place(finding.location()),
                    "failure",
                    Words.of(result.check().severity()),
                    finding.message(),
                    String.join("\n", Details.of(result))));
        }
        for (Gap gap : report.gaps()) {
            if (gap.kind().leavesCodeOut()) {
                String outcome = gap.kind().severity() == Severity.ERROR ? "error" : "skipped";
                cases.add(new Case(
                        "not-analysed",
                        Words.place(gap.location()),
                        outcome,
                        gap.kind().id(),
                        gap.describe(),
                        ""));
            }
        }
        if (report.results().isEmpty() && count(cases, "error").equals("0")) {
            String outcome = report.lacksInput() ? "error" : "";
            cases.add(new Case("proviso", "analysis", outcome, "no-input", String.join(" ", report.summary()), ""));
        }
        return cases;
    }

    private static void suite(String element, List<Case> cases, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement(element);
        xml.writeAttribute("name", "Proviso");
        xml.writeAttribute("tests", Integer.toString(cases.size()));
        xml.writeAttribute("failures", count(cases, "failure"));
        xml.writeAttribute("errors", count(cases, "error"));
    }

    private static String count(List<Case> cases, String outcome) {
        return Long.toString(
                cases.stream().filter(test -> test.outcome.equals(outcome)).count());
    }

    private static void testCase(Case test, String name, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeCharacters("\n    ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", legal(test.group));
        xml.writeAttribute("name", legal(Words.inert(name)));
        if (!test.outcome.isEmpty()) {
            xml.writeCharacters("\n      ");
            xml.writeStartElement(test.outcome);
            xml.writeAttribute("type", test.type);
            xml.writeAttribute("message", legal(Words.inert(test.message)));
            xml.writeCharacters(legal(test.text));
            xml.writeEndElement();
            xml.writeCharacters("\n    ");
        }
        xml.writeEndElement();
    }

    /** Some characters can't stand in XML 1.0 even as references. */
    private static String legal(String text) {
        return text.replaceAll("[^\\t\\n\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]", "\uFFFD");
    }
}
