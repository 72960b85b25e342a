package dev.lichen.internal.experiments.identity;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * A class file without what a comment or a new layout would change.
 *
 * @param mentions the classes that it refers to, as in {@code java/lang/String}
 */
record Bytecode(byte[] bytes, Set<String> mentions) {
  /** Returns nothing for a file that is damaged, or too new to be understood. */
  static Optional<Bytecode> of(byte[] classFile) {
    Set<String> mentions = new TreeSet<>();
    Remapper collector =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            mentions.add(name);
            return name;
          }
        };
    ClassWriter writer = new ClassWriter(0);
    try {
      // Not SKIP_DEBUG, which would also drop the names that are the parameters' keys.
      new ClassReader(classFile).accept(new WithoutLines(new ClassRemapper(writer, collector)), 0);
      return Optional.of(new Bytecode(writer.toByteArray(), mentions));
    } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
      return Optional.empty();
    }
  }

  private static final class WithoutLines extends ClassVisitor {
    WithoutLines(ClassVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitSource(String source, String debug) {}

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      return new MethodVisitor(
          api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
        @Override
        public void visitLineNumber(int line, Label start) {}

        @Override
        public void visitLocalVariable(
            String variable, String type, String generic, Label start, Label end, int index) {}
      };
    }
  }
}
