// Takes out of pixi.js what the WebGL painter never reaches, and a bundler cannot know to be dead.
import { RolldownMagicString, type Plugin } from 'rolldown';
import ts from 'typescript';
import { nameOf, walk } from './typescript.js';

/** Modules that Pixi's renderer imports and our use of it never reaches, by file name, and what replaces each. */
const STUBS: Record<string, string> = {
  Container:
    'export class Container {}; export let UPDATE_BLEND, UPDATE_COLOR, UPDATE_TRANSFORM, UPDATE_VISIBLE;',
  Color: 'export class Color {}',
  // It opens a WebGL context of its own, to ask what WebGL 2 guarantees.
  getMaxFragmentPrecision: `export const getMaxFragmentPrecision = () => 'highp';`,
  // WebGPU, and uniforms: the painter sets its own.
  ...emptyClasses('GpuProgram', 'BindGroup', 'UniformGroup', 'BufferResource'),
  GenerateShaderSyncCode: 'export let generateShaderSyncCode;',
  // Scenes and sprites.
  ...emptyClasses('Bounds', 'TextureMatrix'),
  getGeometryBounds: 'export let getGeometryBounds;',
  groupD8: 'export let groupD8;',
  // Kinds of texture that the painter never makes.
  getCanvasTexture: 'export let getCanvasTexture, hasCachedCanvasTexture;',
  glUploadCompressedTextureResource: 'export let glUploadCompressedTextureResource;',
  glUploadCubeTextureResource: 'export const createGlUploadCubeTextureResource = () => {};',
  glUploadVideoResource: 'export let glUploadVideoResource;',
  // Of some ninety formats, the three that the painter uses and Pixi's default.
  ...formatTable('mapFormatToGlInternalFormat', 'RGBA', 'RGBA8', 'RGBA32F', 'RGBA32I'),
  ...formatTable('mapFormatToGlFormat', 'RGBA', 'RGBA', 'RGBA', 'RGBA_INTEGER'),
  ...formatTable('mapFormatToGlType', 'UNSIGNED_BYTE', 'UNSIGNED_BYTE', 'FLOAT', 'INT'),
  deprecation: 'export const deprecation = () => {}; export let v8_0_0, v8_21_0, v8_22_0, v8_3_4;',
};

/** Methods that are named in code that the painter never runs: Pixi's own frames, depth and stencil, 3D textures. */
const UNREACHED: Record<string, string[]> = {
  AbstractRenderer: ['render', 'resize', 'clear'],
  RenderTargetSystem: ['renderStart', 'push', 'pop', 'copyToTexture', 'copyDepthTexture'],
  RenderTarget: ['_createDepthStencilTexture'],
  GlRenderTargetAdaptor: [
    'copyToTexture',
    'copyDepthTexture',
    '_initDepth',
    '_initStencil',
    '_resizeStencil',
  ],
  GlContextSystem: ['createContext', 'ensureCanvasSize', 'validateContext'],
  GlTextureSystem: ['_initEmptyTexture3D', '_initEmptyTextureCube'],
};

function emptyClasses(...names: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, `export class ${name} {}`]));
}

function formatTable(name: string, ...constants: string[]): Record<string, string> {
  const formats = ['rgba8unorm', 'bgra8unorm', 'rgba32float', 'rgba32sint'];
  const entries = formats.map((format, i) => `${format}: gl.${constants[i]}`);
  return { [name]: `export const ${name} = (gl) => ({ ${entries} });` };
}

/** Called by the language, and so never by name. */
const IMPLICIT = ['toString', 'toJSON', 'valueOf', 'handleEvent'];

/** Every name by which a script could reach a member: after a dot, in a pattern, as a key or in a string. */
export function namesUsedIn(code: string): Set<string | undefined> {
  const names = new Set<string | undefined>(IMPLICIT);
  walk(ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest), (node, parent) => {
    if (ts.isStringLiteralLike(node)) names.add(node.text);
    else if (ts.isBindingElement(node)) names.add(nameOf({ name: node.propertyName ?? node.name }));
    else if (ts.isPropertyAccessExpression(node) || ts.isObjectLiteralExpression(parent))
      names.add(nameOf(node));
  });
  return names;
}

/** Applies the stubs, drops the extensions that Pixi registers as it loads, and keeps only the methods in `used`. */
export function trimPixi(used?: ReadonlySet<string | undefined>): Plugin {
  return {
    name: 'trim-pixi',
    transform(code, id) {
      const [, name] = /pixi\.js.*[\\/](\w+)\.mjs$/.exec(id) ?? [];
      if (!name) return null;
      if (Object.hasOwn(STUBS, name))
        return { code: STUBS[name], map: { mappings: '' }, moduleSideEffects: false };
      if (!used || !/\bclass\b/.test(code)) return { code, map: null, moduleSideEffects: false };
      const text = new RolldownMagicString(code);
      walk(ts.createSourceFile(id, code, ts.ScriptTarget.Latest), (node, parent) => {
        const isMethod = ts.isClassLike(parent) && (ts.isMethodDeclaration(node) || ts.isAccessor(node));
        const method = isMethod && nameOf(node);
        if (method && (!used.has(method) || UNREACHED[name]?.includes(method)))
          text.remove(node.pos, node.end);
      });
      const map = text.generateMap({ hires: 'boundary' }).toString();
      return { code: text.toString(), map, moduleSideEffects: false };
    },
  };
}
