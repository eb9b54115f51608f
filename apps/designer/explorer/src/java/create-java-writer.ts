import type { JavaWriter } from '@mullion/designer';
import { MullionError } from '@mullion/infrastructure';
import { javaString } from './java-string.ts';

/** The writer for one source file, whose own class is `ownName`. */
export function createJavaWriter(ownName: string): JavaWriter & { imports(): string[] } {
  const meanings = new Map<string, string>([
    [ownName, ''],
    ...['Object', 'String', 'StringBuffer'].map((name) => [name, `java.lang.${name}`] as const),
  ]);

  return {
    string: javaString,

    integer: (text, min, max) =>
      String(/^\s*[+-]?\d+\s*$/.test(text ?? '') ? Math.max(min, Math.min(Number(text), max)) : min),

    use(className) {
      if (!/^([A-Za-z_$][\w$]*\.)+[A-Za-z_$][\w$]*$/.test(className)) {
        throw new MullionError('JAVA_INVALID', `“${className}” is not the full name of a Java class.`);
      }
      const simple = className.slice(className.lastIndexOf('.') + 1);
      // A simple name goes to its first claimant, and never to one that a view's inner class would hide.
      if (!meanings.has(simple) && !/^Part\d+$/.test(simple)) meanings.set(simple, className);
      return meanings.get(simple) === className ? simple : className;
    },

    imports: () =>
      [...meanings.values()]
        .filter((name) => name !== '' && !/^java\.lang\.\w+$/.test(name))
        .sort()
        .map((name) => `import ${name};`),
  };
}
