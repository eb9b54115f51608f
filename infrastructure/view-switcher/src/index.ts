export { addTask, type Task } from './add-task.tsx';
export * from './events.ts';
export * from './regions.ts';
