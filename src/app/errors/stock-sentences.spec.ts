import { describeError } from 'ngrx-alerts/errors';

/** Model-written, after what Spring, ASP.NET Core, Laravel, Django, Nest, GraphQL servers and gateways send. */
const STOCK = [
  "JSON parse error: Unexpected character ('}' (code 125)): was expecting double-quote to start field name",
  "'}' is an invalid start of a value. Path: $ | LineNumber: 0 | BytePositionInLine: 5.",
  "Unexpected character encountered while parsing value: x. Path '', line 0, position 0.",
  'JSON parse error - Expecting value: line 1 column 1 (char 0)',
  'JSON parse error - Expecting property name enclosed in double quotes: line 1 column 2 (char 1)',
  'Unexpected token } in JSON at position 5',
  "Expected property name or '}' in JSON at position 1 (line 1 column 2)",
  'Unterminated string in JSON at position 9',
  'Unexpected end of JSON input',
  "Body is not valid JSON but content-type is set to 'application/json'",
  "Body cannot be empty when content-type is set to 'application/json'",
  "Required header 'X-Tenant' is not present.",
  "Required part 'file' is not present.",
  "Required cookie 'sid' is not present.",
  'Required request body is missing',
  "Failed to convert 'id' with value: 'abc'",
  'Failed to read request',
  'Invalid request content.',
  "Method 'PUT' is not supported.",
  "Content-Type 'text/plain' is not supported.",
  'No endpoint GET /books.',
  'Required parameter "int id" was not provided from query string.',
  'Failed to bind parameter "int id" from "abc".',
  'A non-empty request body is required.',
  "No HTTP resource was found that matches the request URI 'http://x/books'.",
  'The required antiforgery cookie ".AspNetCore.Antiforgery" is not present.',
  'The route books/1 could not be found.',
  'The POST method is not supported for route books. Supported methods: GET, HEAD.',
  'No query results for model [App\\Models\\Book] 1',
  'CSRF token mismatch.',
  'CSRF Failed: CSRF token missing.',
  'CSRF Failed: Origin checking failed - https://a.example does not match any trusted origins.',
  'CSRF verification failed. Request aborted.',
  "Invalid CSRF Token 'null' was found on the request parameter '_csrf' or header 'X-CSRF-TOKEN'.",
  'Could not verify the provided CSRF token because no token was found to compare.',
  'Method "PUT" not allowed.',
  'Unsupported media type "text/plain" in request.',
  'No Book matches the given query.',
  'Cannot GET /books',
  'Route GET:/books not found',
  'invalid csrf token',
  'Cannot query field "x" on type "Query".',
  'Syntax Error: Expected Name, found <EOF>.',
  'Unknown argument "x" on field "Query.books".',
  'Unknown type "Bok".',
  'Unknown operation named "Books".',
  'Must provide query string.',
  'Must provide operation name if query contains multiple operations.',
  'Field "book" argument "id" of type "ID!" is required, but it was not provided.',
  "This operation has been blocked as a potential Cross-Site Request Forgery (CSRF). Please either specify a 'content-type' header",
  'GraphQL operations must contain a non-empty `query` or a `persistedQuery` extension.',
  "field 'x' not found in type: 'query_root'",
  'The field `x` does not exist on the type `Query`.',
  "Field 'x' doesn't exist on type 'Query'",
  'Missing Authentication Token',
  'no Route matched with those values',
  'No API key found in request',
  'Access denied due to missing subscription key. Make sure to include subscription key when making requests to an API.',
];

const FOR_USERS = [
  'The route to Oslo could not be found.',
  'Required fields are marked with a star.',
  'Must provide a reason.',
  'Unknown type of document.',
  'No key found for this room.',
];

const textOf = (message: string) =>
  describeError({ name: 'HttpErrorResponse', status: 400, error: { message } }).text;

describe("a framework's stock sentence", () => {
  it('gives way to the default message', () => {
    expect(STOCK.filter((each) => !/did not accept/.test(textOf(each)))).toEqual([]);
  });

  it('about a missing parameter names only that', () => {
    expect(textOf("Required parameter 'id' is not present.")).toBe('Id is required');
  });

  it('is told from a sentence for users that begins alike', () => {
    expect(FOR_USERS.map(textOf)).toEqual(FOR_USERS);
  });
});
