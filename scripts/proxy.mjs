// The Angular CLI loads this file itself, and takes no TypeScript.
export default { '/api': { target: `http://127.0.0.1:${process.env['API_PORT'] ?? 3000}` } };
