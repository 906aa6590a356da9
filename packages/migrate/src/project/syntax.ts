import { ts } from 'ts-morph';

/** Where a file stops making sense. */
export interface SyntaxFault {
  readonly line: number;
  readonly message: string;
}

const OPTIONS: ts.CompilerOptions = {
  allowJs: true,
  experimentalDecorators: true,
  jsx: ts.JsxEmit.Preserve,
  noLib: true,
  noResolve: true,
  types: [],
};

/** The first syntax error of a text. In JavaScript, a type annotation is one. */
export function syntaxFaultIn(path: string, text: string): SyntaxFault | undefined {
  const file = ts.createSourceFile(path, text, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
  const host: ts.CompilerHost = {
    ...ts.createCompilerHost(OPTIONS),
    getSourceFile: () => file,
    fileExists: () => false,
    resolveModuleNameLiterals: literals => literals.map(() => ({ resolvedModule: undefined })),
  };
  const [error] = ts.createProgram([path], OPTIONS, host).getSyntacticDiagnostics(file);
  if (!error) return undefined;
  return {
    line: file.getLineAndCharacterOfPosition(error.start).line + 1,
    message: ts.flattenDiagnosticMessageText(error.messageText, ' '),
  };
}
