import type { Citation, Publication } from '../src/engine/rule.js';

function publication(key: string, year: number, authors: string, title: string, published: string): Publication {
  return { key, authors, title, published, year };
}

export const UNGER = publication('Unger', 2019, 'W. R. Unger', 'An algorithm for computing Schur indices of characters', 'J. Symbolic Comput. 93, 148–160');
export const BENARD = publication('Benard', 1976, 'M. Benard', 'Schur indices and cyclic defect groups', 'Ann. of Math. 103, 283–304');
export const BRAUER = publication('Brauer', 1951, 'R. Brauer', 'On the algebraic structure of group rings', 'J. Math. Soc. Japan 3, 237–251');
export const CAMINA_HERZOG = publication('CaminaHerzog', 1980, 'A. R. Camina and M. Herzog', 'Character tables determine abelian Sylow 2-subgroups', 'Proc. Amer. Math. Soc. 80, 533–535');
export const FEIT = publication('Feit', 1983, 'W. Feit', 'The computation of some Schur indices', 'Israel J. Math. 46, 274–300');
export const ISAACS = publication('Isaacs', 1994, 'I. M. Isaacs', 'Character Theory of Finite Groups', 'Dover');
export const PIERCE = publication('Pierce', 1982, 'R. S. Pierce', 'Associative Algebras', 'Springer, Graduate Texts in Mathematics 88');
export const RIESE_SCHMID = publication('RieseSchmid', 1996, 'U. Riese and P. Schmid', 'Schur indices and Schur groups, II', 'J. Algebra 182, 183–200');
export const SCHMID_1985 = publication('Schmid85', 1985, 'P. Schmid', 'Representation groups for the Schur index', 'J. Algebra 97, 101–115');
export const SCHMID_1994 = publication('Schmid94', 1994, 'P. Schmid', 'Schur indices and Schur groups', 'J. Algebra 169, 226–247');
export const WITT = publication('Witt', 1952, 'E. Witt', 'Die algebraische Struktur des Gruppenringes einer endlichen Gruppe über einem Zahlkörper', 'J. Reine Angew. Math. 190, 231–245');
export const YAMADA_1978 = publication('Yamada78', 1978, 'T. Yamada', 'Schur indices over the 2-adic field', 'Pacific J. Math. 74, 273–275');
export const YAMADA_1979 = publication('Yamada79', 1979, 'T. Yamada', 'A remark on Schur indices of p-groups', 'Proc. Amer. Math. Soc. 76, 45');

export function cite(source: Publication, locator?: string): Citation {
  return { publication: source, locator };
}
