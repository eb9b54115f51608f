import { overlayRegion } from '@mullion/infrastructure';

/** The page's regions with the views directly in each, leaving out the one that holds the inspector. */
export function findRegions() {
  return [...document.querySelectorAll<HTMLElement>('[data-mullion-region]')]
    .filter(({ dataset }) => dataset.mullionRegion !== overlayRegion.id)
    .map((element) => ({
      element,
      name: element.dataset.mullionRegion ?? '',
      owner: element.dataset.mullionOwner ?? '',
      views: [...element.querySelectorAll<HTMLElement>('[data-mullion-view]')]
        .filter((view) => view.closest('[data-mullion-region]') === element)
        .map((view) => ({
          element: view,
          name: view.dataset.mullionView ?? '',
          owner: view.dataset.mullionModule ?? '',
        })),
    }));
}
