/// <reference types="zone.js" />
import { NgModule, provideZoneChangeDetection } from '@angular/core';
import { ComponentFixtureAutoDetect, TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';

declare const require: (name: string) => unknown;

const hasZone = typeof Zone !== 'undefined';
if (hasZone !== navigator.userAgent.includes('zone.js')) throw new Error('The specs would run in the wrong mode.');

if (hasZone) {
  require('zone.js/testing');
  // Jasmine listens for `rejectionhandled`. While zone.js tells it, it reports the very rejection that is being handled.
  Reflect.deleteProperty(Zone, Zone.__symbol__('rejectionHandledHandler'));
}

/** With zone.js, fixtures are checked as an application is: whenever the zone runs out of work. */
@NgModule({
  providers: hasZone ? [provideZoneChangeDetection(), { provide: ComponentFixtureAutoDetect, useValue: true }] : [],
})
class ChangeDetectionModule {}

TestBed.initTestEnvironment([BrowserTestingModule, ChangeDetectionModule], platformBrowserTesting(), {
  errorOnUnknownElements: true,
  errorOnUnknownProperties: true,
});
