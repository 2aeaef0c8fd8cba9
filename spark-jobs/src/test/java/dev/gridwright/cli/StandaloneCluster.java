package dev.gridwright.cli;

import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** A Spark master and two one-core workers on 127.0.0.1, each a process, run from the build's Spark home. */
final class StandaloneCluster implements AutoCloseable {
    private static final Path SPARK_HOME = Path.of("target/spark").toAbsolutePath();
    private static final Path CONF = Path.of("../conf").toAbsolutePath();
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Path folder;
    private final String url;
    private final List<Process> started = new ArrayList<>();

    record Submitted(Process process, Path log) {
        int exitCode() throws Exception {
            await("spark-submit to end", () -> !process.isAlive());
            return process.exitValue();
        }

        String output() throws IOException {
            return Files.readString(log);
        }
    }

    StandaloneCluster(Path folder) throws IOException {
        this.folder = folder;
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        url = "spark://127.0.0.1:" + port;
        List<String> loopback = List.of("--host", "127.0.0.1", "--webui-port", "0");
        start("master.Master", loopback, List.of("--port", String.valueOf(port)));
        for (String worker : List.of("worker-1", "worker-2")) {
            String work = folder.resolve(worker).toString();
            start("worker.Worker", loopback, List.of("--cores", "1", "--memory", "2g", "--work-dir", work, url));
        }
    }

    /** Submits the application jar with the properties that we ship. */
    Submitted submit(List<String> sparkOptions, String... arguments) throws IOException {
        List<String> options = new ArrayList<>(List.of(
                "--master",
                url,
                "--properties-file",
                CONF.resolve("spark-standalone.properties").toString(),
                "--conf",
                "spark.ui.enabled=false"));
        options.addAll(sparkOptions);
        options.addAll(List.of(
                "--class",
                Gridwright.class.getName(),
                Path.of("target/gridwright.jar").toAbsolutePath().toString()));
        return start("SparkSubmit", options, List.of(arguments));
    }

    private Submitted start(String main, List<String> options, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + CONF.resolve("java.options"),
                "-Xmx512m",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                SPARK_HOME + "/jars/*",
                "org.apache.spark.deploy." + main));
        command.addAll(options);
        command.addAll(arguments);
        Path log = Files.createTempFile(folder, main, ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME", SPARK_HOME.toString(),
                        "SPARK_SCALA_VERSION", "2.13",
                        "SPARK_LOCAL_IP", "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME", "127.0.0.1",
                        "SPARK_LOCAL_DIRS", folder.toString()));
        // In the environment, so that the executors and drivers that the workers start get them too.
        builder.environment().put("JAVA_TOOL_OPTIONS", Launcher.SHORT_LIVED);
        Process process = builder.start();
        started.add(process);
        return new Submitted(process, log);
    }

    /** The executors that this cluster's workers are running. */
    List<ProcessHandle> executors() {
        return started.subList(1, 3).stream().flatMap(Process::children).toList();
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            if (System.nanoTime() > deadline) {
                fail("Waited too long for " + what);
            }
            Thread.sleep(20);
        }
    }

    @Override
    public void close() {
        for (Process process : started) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly().onExit().join();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
