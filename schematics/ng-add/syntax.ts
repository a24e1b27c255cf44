import ts from 'typescript';

/** Positions leave out a byte-order mark, as the tree's recorder expects. */
export function parse(path: string, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text.replace(/^\uFEFF/, ''), ts.ScriptTarget.Latest, true);
}

export function findAll<Found extends ts.Node>(
  root: ts.Node,
  matches: (node: ts.Node) => node is Found,
): Found[] {
  const found: Found[] = [];
  const visit = (node: ts.Node): void => {
    if (matches(node)) found.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return found;
}

/** The calls of `callee` below `root`, also through an import's alias or namespace. */
export function callsIn(root: ts.Node, callee: string): ts.CallExpression[] {
  const [first, ...rest] = callee.split('.');
  const aliases = findAll(root.getSourceFile(), ts.isImportSpecifier)
    .filter(({ propertyName }) => propertyName?.text === first)
    .map(({ name }) => [name.text, ...rest].join('.'));
  return findAll(root, ts.isCallExpression).filter(({ expression }) => {
    const text = expression.getText().replace(/\s/g, '');
    return text === callee || text.endsWith(`.${callee}`) || aliases.includes(text);
  });
}

/** The object literal that a call takes first, as a decorator takes its metadata. */
export function optionsOf(call?: ts.CallExpression): ts.ObjectLiteralExpression | undefined {
  const first = call?.arguments[0];
  return first && ts.isObjectLiteralExpression(first) ? first : undefined;
}

/** The value of a property. For a shorthand, that is its name. */
export function valueOf(object: ts.ObjectLiteralExpression, name: string): ts.Node | undefined {
  const property = object.properties.find(
    (each) => each.name?.getText().replace(/['"]/g, '') === name,
  );
  return property && ts.isPropertyAssignment(property) ? property.initializer : property?.name;
}

/** Whether a property is an array literal, or is surely absent and so can be made one. */
export function canExtend(object: ts.ObjectLiteralExpression, name: string): boolean {
  const value = valueOf(object, name);
  return value
    ? ts.isArrayLiteralExpression(value)
    : !object.properties.some(ts.isSpreadAssignment);
}

/** Whether a provider is a route's, and so not the root's. */
export function isInRoute(node: ts.Node): boolean {
  return !!ts.findAncestor(
    node,
    (each) => ts.isObjectLiteralExpression(each) && !!valueOf(each, 'path'),
  );
}
