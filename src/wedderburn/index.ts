export { type Component, type Decomposition, type DivisionAlgebra, wedderburn } from './decomposition.js';
export { renderWedderburn } from './render.js';
