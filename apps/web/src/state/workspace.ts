import type { Location } from '@genrgens/core';
import { batch, computed, signal } from '@preact/signals';
import { createProject, type ModelFile, type Project } from '../project/project.js';
import { DEFAULT_SETTINGS, type Settings } from '../project/settings.js';

export type Tool = 'generate' | 'train' | 'significance';

export const project = signal<Project>(createProject([{ name: 'model.ggd', text: '' }], DEFAULT_SETTINGS));
export const files = computed(() => project.value.files);
export const settings = computed(() => project.value.settings);
export const projectId = computed(() => project.value.id);

export const tool = signal<Tool>('generate');
/** The sequence files to train on, and the one to count motifs in. They are read when a job needs them. */
export const trainingFiles = signal<readonly File[]>([]);
export const observedFile = signal<File | undefined>(undefined);

const shownName = signal('');
/** The file in the editor. */
export const shownFile = computed(
  () => files.value.find(({ name }) => name === shownName.value) ?? files.value[0],
);
/** Where the editor was last asked to put its cursor. */
export const target = signal<Location | undefined>(undefined);

export function openProject(opened: Project): void {
  batch(() => {
    project.value = opened;
    shownName.value = opened.files[0].name;
    target.value = undefined;
  });
}

export function showFile(name: string): void {
  shownName.value = name;
}

export function goTo(location: Location): void {
  batch(() => {
    showFile(location.file);
    target.value = { ...location };
  });
}

export function setFiles(changed: readonly ModelFile[]): void {
  project.value = { ...project.value, files: changed, example: undefined };
}

export function editFile(name: string, text: string): void {
  setFiles(files.value.map((file) => (file.name === name ? { name, text } : file)));
}

export function changeSettings(changes: Partial<Settings>): void {
  project.value = { ...project.value, settings: { ...settings.value, ...changes } };
}
