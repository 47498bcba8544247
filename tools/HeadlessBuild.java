import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/**
 * Compiles the headless bundles in one compiler run and packs them for a flat class path.
 *
 * <p>Arguments: the checkout, the folder of library jars, the output folder.
 */
public final class HeadlessBuild {
  private static final String BUNDLE_LIST =
      "features/org.quadrille.platform.feature/rootfiles/launcher/headless.txt";

  private final Path checkout;
  private final Path output;

  private HeadlessBuild(Path checkout, Path output) {
    this.checkout = checkout;
    this.output = output;
  }

  public static void main(String[] args) throws IOException {
    HeadlessBuild build = new HeadlessBuild(Path.of(args[0]), Path.of(args[2]));
    System.exit(build.run(filesBelow(Path.of(args[1]))) ? 0 : 1);
  }

  private boolean run(List<Path> libraries) throws IOException {
    List<String> bundles =
        Files.readAllLines(checkout.resolve(BUNDLE_LIST)).stream()
            .filter(name -> name.startsWith("org.quadrille."))
            .filter(name -> Files.isDirectory(folderOf(name)))
            .toList();
    if (!compile(bundles, libraries)) {
      return false;
    }
    List<String> jars = new ArrayList<>();
    for (String bundle : bundles) {
      jars.add(pack(bundle));
    }
    for (Path library : libraries) {
      jars.add(copyUnsigned(library));
    }
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", jars));
    new JarOutputStream(Files.newOutputStream(output.resolve("quadrille.jar")), manifest).close();
    return true;
  }

  private boolean compile(List<String> bundles, List<Path> libraries) {
    String classPath =
        libraries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    List<String> args = new ArrayList<>(List.of("-17", "-g", "-nowarn", "-proc:none"));
    args.addAll(List.of("-encoding", "UTF-8", "-cp", classPath));
    args.addAll(List.of("-properties", checkout.resolve("config/ecj-launcher.prefs").toString()));
    for (String bundle : bundles) {
      for (Path sources : sourcesOf(bundle)) {
        args.addAll(List.of(sources + "[-d", classesOf(bundle) + "]"));
      }
    }
    PrintWriter errors = new PrintWriter(System.err, true);
    return BatchCompiler.compile(args.toArray(String[]::new), errors, errors, null);
  }

  /** One jar a bundle, since each has a plugin.xml and a manifest of its own. */
  private String pack(String bundle) throws IOException {
    String name = bundle + ".jar";
    Path folder = folderOf(bundle);
    try (ZipOutputStream jar = newJar(name)) {
      add(jar, folder, List.of(folder.resolve("META-INF/MANIFEST.MF")));
      add(jar, folder, filesBelow(folder.resolve("plugin.xml")));
      add(jar, folder, filesBelow(folder.resolve("plugin.properties")));
      add(jar, classesOf(bundle), filesBelow(classesOf(bundle)));
      for (Path sources : sourcesOf(bundle)) {
        List<Path> all = filesBelow(sources);
        add(jar, sources, all.stream().filter(f -> !f.toString().endsWith(".java")).toList());
      }
    }
    return name;
  }

  /** The JVM leaves the classes of a signed jar out of its class-data archive. */
  private String copyUnsigned(Path library) throws IOException {
    String name = library.getFileName().toString();
    try (ZipFile source = new ZipFile(library.toFile())) {
      if (source.stream().noneMatch(HeadlessBuild::isSignature)) {
        Files.copy(library, output.resolve(name));
        return name;
      }
      try (ZipOutputStream jar = newJar(name)) {
        for (ZipEntry entry : Collections.list(source.entries())) {
          if (!isSignature(entry)) {
            jar.putNextEntry(new ZipEntry(entry.getName()));
            byte[] bytes = source.getInputStream(entry).readAllBytes();
            jar.write(entry.getName().equals("META-INF/MANIFEST.MF") ? mainSection(bytes) : bytes);
          }
        }
      }
    }
    return name;
  }

  /** Drops the digest of each entry from a manifest: parsing them would slow every start. */
  private static byte[] mainSection(byte[] bytes) throws IOException {
    Manifest manifest = new Manifest(new ByteArrayInputStream(bytes));
    manifest.getEntries().clear();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    manifest.write(out);
    return out.toByteArray();
  }

  private static boolean isSignature(ZipEntry entry) {
    return entry.getName().matches("META-INF/[^/]*\\.(SF|RSA|DSA|EC)");
  }

  private ZipOutputStream newJar(String name) throws IOException {
    ZipOutputStream jar =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(output.resolve(name))));
    jar.setLevel(Deflater.NO_COMPRESSION);
    return jar;
  }

  private static void add(ZipOutputStream jar, Path root, List<Path> files) throws IOException {
    for (Path file : files) {
      String name = root.relativize(file).toString().replace(File.separatorChar, '/');
      jar.putNextEntry(new ZipEntry(name));
      Files.copy(file, jar);
    }
  }

  private Path folderOf(String bundle) {
    return checkout.resolve("bundles").resolve(bundle);
  }

  private Path classesOf(String bundle) {
    return output.resolve("classes").resolve(bundle);
  }

  private List<Path> sourcesOf(String bundle) {
    return Stream.of(folderOf(bundle).resolve("src"), output.resolve(bundle).resolve("src-gen"))
        .filter(Files::isDirectory)
        .toList();
  }

  private static List<Path> filesBelow(Path path) throws IOException {
    if (!Files.exists(path)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(path)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
