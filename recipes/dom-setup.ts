// What `ng test`, and Testing Library under a runner with globals, do for their users.
import '@angular/compiler';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { cleanup } from '@testing-library/react';
import { afterAll, afterEach } from 'vitest';

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());

afterEach(() => {
  cleanup();
  TestBed.resetTestingModule();
});
afterAll(() => TestBed.resetTestEnvironment());
