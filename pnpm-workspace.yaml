packages:
  - packages/*
  - benchmarks
  - conformance-tests
  - consumer-tests
  - examples
  - recipes
  - tooling

# npm installs the root's dev dependencies for everyone who installs from git, so the
# development tools are declared in tooling/ and hoisted to the root from there.
publicHoistPattern:
  - vitest
  - oxlint
  - oxlint-tsgolint
  - prettier
  - tsx
  - tstyche
  - knip
  - '@types/node'
  - '@microsoft/api-extractor'
  - '@stryker-mutator/core'
  - '@stryker-mutator/vitest-runner'

allowBuilds:
  '@nestjs/core': false
  '@parcel/watcher': false
  '@swc/core': false
  esbuild: false
  unrs-resolver: false

catalog:
  '@angular/common': ^21.2.0
  '@angular/compiler': ^21.2.0
  '@angular/core': ^21.2.0
  '@angular/platform-browser': ^21.2.0
  '@angular/router': ^21.2.0
  '@arethetypeswrong/cli': ^0.18.5
  '@aws-sdk/client-s3': ^3.1191.0
  '@fluffy-spoon/substitute': ^1.208.0
  '@jest/globals': 30.5.2
  '@js-temporal/polyfill': ^0.5.1
  '@microsoft/api-extractor': 7.61.0
  '@nestjs/common': ^11.0.0
  '@nestjs/core': ^11.0.0
  '@nestjs/testing': ^11.0.0
  '@nestjs/typeorm': ^11.0.3
  '@rgrove/parse-xml': ^4.2.0
  '@stryker-mutator/core': 9.6.1
  '@stryker-mutator/vitest-runner': 9.6.1
  '@testing-library/dom': ^10.4.0
  '@testing-library/react': ^16.3.0
  '@types/chai': ^5.2.3
  '@types/express': ^5.0.0
  '@types/node': ^20.19.0
  '@types/react': ^19.2.0
  '@types/sinon': 22.0.2
  '@types/sinon-chai': ^4.0.1
  '@typestrong/ts-mockito': ^2.7.12
  '@vitest/spy': 4.1.12
  bson: ^6.10.0
  chai: ^6.3.0
  expect: 30.5.2
  express: ^5.2.0
  fast-check: ^4.11.0
  happy-dom: ^21.0.4
  immutable: ^5.1.0
  inversify: ^7.10.0
  inversify-6: npm:inversify@^6.2.2
  jasmine-core: 6.3.0
  jest: 30.5.2
  jest-mock: 30.5.2
  jest-mock-extended: ^4.0.0
  jsdom: ^29.0.1
  knip: ^6.56.0
  mobx: ^7.1.8
  mocha: 12.0.3
  oxlint: 1.98.0
  oxlint-tsgolint: 7.0.2009
  prettier: 3.10.3
  publint: ^0.3.25
  react: ^19.2.0
  react-dom: ^19.2.0
  reflect-metadata: ^0.2.2
  rxjs: ^7.8.0
  sinon: 22.1.0
  sinon-chai: ^4.0.1
  strong-mock: ^9.0.0
  temporal-polyfill: ^1.0.9
  tinybench: ^6.2.5
  ts-mockito: 2.6.1
  tstyche: 5.0.2
  tsx: ^4.23.0
  typeorm: ^1.1.0
  vitest: 4.1.12
  vitest-mock-extended: ^6.0.1
