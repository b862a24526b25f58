import {
  AbstractRenderer,
  GCSystem,
  GlBufferSystem,
  GlContextSystem,
  GlGeometrySystem,
  GlRenderTargetSystem,
  GlShaderSystem,
  GlTextureSystem,
  RendererType,
  type RendererConfig,
  type WebGLOptions,
  type WebGLRenderer,
} from 'pixi.js';

/** Takes the place of Pixi's scheduler, which asks for every animation frame. */
class ManualScheduler {
  readonly tasks: (() => void)[] = [];

  repeat(task: () => void): number {
    return this.tasks.push(task);
  }

  cancel(): void {}
}

/** Takes the place of Pixi's view, which wants to size the canvas. */
class PlainView {
  canvas: unknown;

  init({ canvas }: WebGLOptions): void {
    this.canvas = canvas;
  }
}

/** Pixi's own warns of a context without a stencil buffer, which only its masks need. */
class Context extends GlContextSystem {
  protected override validateContext(): void {}
}

/** Pixi's WebGL renderer with only the systems that own GPU resources: no scene, no events and no ticker. */
class BareRenderer extends AbstractRenderer<object, WebGLOptions> {
  constructor() {
    const systems = Object.entries({
      view: PlainView,
      scheduler: ManualScheduler,
      gc: GCSystem,
      context: Context,
      buffer: GlBufferSystem,
      texture: GlTextureSystem,
      renderTarget: GlRenderTargetSystem,
      geometry: GlGeometrySystem,
      shader: GlShaderSystem,
    }).map(([name, value]) => ({ name, value })) as RendererConfig['systems'];
    super({ name: 'webgl', type: RendererType.WEBGL, systems, renderPipes: [], renderPipeAdaptors: [] });
  }

  /** None of these systems generates code as it is used here, and the check itself would break a strict CSP. */
  override _unsafeEvalCheck(): void {}
}

export type Pixi = Pick<
  WebGLRenderer,
  'gl' | 'gc' | 'scheduler' | 'context' | 'texture' | 'renderTarget' | 'geometry' | 'shader' | 'destroy'
>;

export async function startPixi(gl: WebGL2RenderingContext): Promise<Pixi> {
  const pixi = new BareRenderer();
  const canvas = gl.canvas as HTMLCanvasElement;
  await pixi.init({ canvas, context: gl, skipExtensionImports: true, gcMaxUnusedTime: Infinity });
  return pixi as unknown as Pixi;
}

/** Pixi's tables keep an empty entry for every destroyed resource until this runs. */
export function compactTables(pixi: Pixi): void {
  for (const task of (pixi.scheduler as unknown as ManualScheduler).tasks) task();
  pixi.gc.run();
}

/** Frees all that Pixi holds, but leaves the context alone, as that may yet be restored. */
export function stopPixi(pixi: Pixi): void {
  pixi.context.extensions.loseContext = undefined;
  pixi.destroy();
}
