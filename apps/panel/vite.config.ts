import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  resolve: { tsconfigPaths: true },
  build: {
    outDir: '../../dist/panel',
    emptyOutDir: true,
    // The page's policy allows no `data:` fonts.
    assetsInlineLimit: 0,
    rolldownOptions: {
      // The SDK asks for `ws` only under Node.
      external: ['ws'],
      // The panel uses the protocol's types and not its schemas, so these and zod are left out.
      treeshake: { moduleSideEffects: (id) => !/libs[\\/]protocol|node_modules[\\/]zod/.test(id) },
    },
  },
});
