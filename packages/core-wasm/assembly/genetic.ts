// A generational genetic algorithm: tournaments of two, uniform crossover, and the best plan always kept.
import { copyInto } from './integers';
import { KeyedPlans } from './keyed-plans';
import { Search } from './search';

/** On longer genomes the mutation rate applies to this many genes, or no child would resemble its parents. */
const MUTABLE_GENES: f64 = 16;

function tournament(fitness: StaticArray<f64>, search: Search): i32 {
  const one = search.randomMember();
  const other = search.randomMember();
  return fitness[one] <= fitness[other] ? one : other;
}

export function evolve(plans: KeyedPlans, search: Search, crossover: f64, mutation: f64): void {
  let parents = plans.seeded(search);
  let children = plans.seeded(search);
  const fitness = new StaticArray<f64>(search.population);
  const geneMutation = mutation * min(1, MUTABLE_GENES / plans.keyCount);

  for (let generation = 0; ; generation++) {
    for (let member = 0; member < parents.length; member++) fitness[member] = plans.fitness(parents[member]);
    if (!search.goesOn(generation, plans.bestCost)) return;

    copyInto(children[0], plans.best);
    for (let member = 1; member < children.length; member++) {
      const mother = parents[tournament(fitness, search)];
      const father = search.random() < crossover ? parents[tournament(fitness, search)] : mother;
      const child = children[member];
      for (let gene = 0; gene < child.length; gene++) {
        child[gene] = search.random() < 0.5 ? mother[gene] : father[gene];
        if (search.random() < geneMutation) child[gene] = search.random();
      }
    }
    const spare = parents;
    parents = children;
    children = spare;
  }
}
