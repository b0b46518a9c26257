import { emptyLists } from './grammar.js';

/** The vertices of a graph, each after those it needs (Kahn, 1962). Those that lead to a cycle are left out. */
export function dependencyOrder(needs: readonly (readonly number[])[]): number[] {
  const users = emptyLists<number>(needs.length);
  const waiting = needs.map((needed) => needed.length);
  const order: number[] = [];
  needs.forEach((needed, vertex) => {
    for (const other of needed) users[other].push(vertex);
    if (needed.length === 0) order.push(vertex);
  });
  for (const vertex of order) {
    for (const user of users[vertex]) if (--waiting[user] === 0) order.push(user);
  }
  return order;
}
