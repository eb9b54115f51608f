import type { Command } from 'commander';

export function addUpdateCommand(program: Command): void {
  program
    .command('update')
    .description("put a newer Mullion, or a contract package, into this project's vendor/")
    .argument('[sources...]', 'tarballs, folders or git+ URLs (default: the Mullion that runs this command)')
    .addHelpText('after', '\nExample:\n  mullion update ../mullion-1.1.0.tgz ../shop-contracts')
    .action(async (sources: string[]) => {
      const { readSource } = await import('../create/read-source.ts');
      const { readVendor } = await import('../create/read-vendor.ts');
      const { updateVendor } = await import('../create/update-vendor.ts');
      const changed = await updateVendor(process.cwd(), () =>
        sources.length > 0 ? sources.map(readSource) : [readVendor()],
      );
      if (changed.length > 0) {
        console.log(`Updated ${changed.join(', ')}. Run npm install, and commit vendor/ with the lockfile.`);
      } else if (sources.length > 0) {
        console.log('vendor/ already holds these.');
      } else {
        console.log('vendor/ already holds this Mullion. For another, name its tarball or git+ URL.');
      }
    });
}
