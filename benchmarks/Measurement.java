import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One run of a checker, as a whole process. The peak resident memory is 0 where the system does not tell it. */
record Measurement(double seconds, long peakMegabytes, long distinctStates, long traceLength) {
    private static final Pattern TOTALS = Pattern.compile("(?m)^[\\d,]+ states generated, ([\\d,]+) distinct");
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");

    static Measurement of(List<String> command, Path folder, int expectedStatus)
            throws IOException, InterruptedException {
        Path log = Files.createTempFile("primed-benchmark", ".log");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true)
                .redirectOutput(log.toFile()).start();
        long peak = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakKilobytes(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        String output = Files.readString(log);
        Files.delete(log);
        Matcher totals = TOTALS.matcher(output);
        if (process.exitValue() != expectedStatus || !totals.find()) {
            throw new IOException(command + " ended with status " + process.exitValue() + ":\n" + output);
        }
        return new Measurement(seconds, peak / 1024, Long.parseLong(totals.group(1).replace(",", "")),
                output.lines().filter(line -> line.startsWith("State ")).count());
    }

    private static long peakKilobytes(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
            return peak.find() ? Long.parseLong(peak.group(1)) : 0;
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
