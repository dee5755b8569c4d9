/**
 * Under `exactOptionalPropertyTypes`, `{ width: undefined }` fits `width?: number | undefined` but
 * not `width?: number`. Callers pass on settings that may be unset, so options need the first form.
 */
import ts from 'typescript';

type Shape = ts.InterfaceDeclaration | ts.TypeLiteralNode;

function* descendants(node: ts.Node): Generator<ts.Node> {
  yield node;
  for (const child of node.getChildren()) yield* descendants(child);
}

/** Adds the object types that a type mentions, and those that they mention in turn. */
function addShapes(checker: ts.TypeChecker, type: ts.Node, seen: Set<ts.Node>): void {
  for (const node of descendants(type)) {
    if (ts.isTypeLiteralNode(node)) seen.add(node);
    let symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
    for (const declaration of symbol?.declarations ?? []) {
      const isType =
        ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration);
      if (!isType || seen.has(declaration) || !isOurs(declaration.getSourceFile())) continue;
      seen.add(declaration);
      addShapes(checker, declaration, seen);
    }
  }
}

function isOurs({ fileName }: ts.SourceFile): boolean {
  return !fileName.includes('/node_modules/');
}

function isShape(node: ts.Node): node is Shape {
  return ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node);
}

/** The object types that callers pass in. A result that they only hand back is not one of them. */
function optionShapes(program: ts.Program): Shape[] {
  const checker = program.getTypeChecker();
  const [taken, given] = [new Set<ts.Node>(), new Set<ts.Node>()];
  for (const file of program.getSourceFiles().filter(isOurs)) {
    for (const node of descendants(file)) {
      if (!ts.isFunctionLike(node)) continue;
      for (const { type } of node.parameters) if (type) addShapes(checker, type, taken);
      if (node.type) addShapes(checker, node.type, given);
    }
  }
  const isResult = (shape: Shape): boolean =>
    given.has(shape) && shape.members.some((member) => member.questionToken === undefined);
  return [...taken].filter(isShape).filter((shape) => !isResult(shape));
}

/** Each option in some declaration files that may be left out but may not be `undefined`. */
export function optionsRefusingUndefined(files: string[]): string[] {
  const settings = { module: ts.ModuleKind.NodeNext, types: [], strict: true };
  const program = ts.createProgram(files, { ...settings, exactOptionalPropertyTypes: true });
  const checker = program.getTypeChecker();
  const refuses = ({ questionToken, type }: ts.PropertySignature): boolean =>
    questionToken !== undefined &&
    type !== undefined &&
    !checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getTypeFromTypeNode(type));
  return optionShapes(program)
    .flatMap(({ members }) => members.filter(ts.isPropertySignature).filter(refuses))
    .map((option) => `${option.getSourceFile().fileName}: ${option.getText()}`);
}
