declare module 'libtess' {
  interface Tesselator {
    gluTessNormal(x: number, y: number, z: number): void;
    gluTessProperty(which: number, value: number): void;
    gluTessCallback(which: number, callback: (value: never) => unknown): void;
    gluTessBeginPolygon(data: null): void;
    gluTessBeginContour(): void;
    gluTessVertex(coords: number[], data: number[]): void;
    gluTessEndContour(): void;
    gluTessEndPolygon(): void;
  }

  const libtess: {
    GluTesselator: new () => Tesselator;
    gluEnum: Record<`GLU_TESS_${'WINDING_RULE' | 'VERTEX' | 'COMBINE' | 'ERROR'}`, number>;
    windingRule: Record<`GLU_TESS_WINDING_${'ODD' | 'NONZERO'}`, number>;
  };
  export default libtess;
}
