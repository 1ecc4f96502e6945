// Particle swarm optimisation with an inertia weight, and one best plan for the whole swarm.
import { copyInto } from './integers';
import { KeyedPlans } from './keyed-plans';
import { Search } from './search';

const TOP_SPEED: f64 = 0.5;

export function swarm(plans: KeyedPlans, search: Search, inertia: f64, cognitive: f64, social: f64): void {
  const positions = plans.seeded(search);
  const ownBests = plans.seeded(search);
  const ownFitness = new StaticArray<f64>(search.population).fill(Infinity);
  const speeds = new StaticArray<f64>(search.population * plans.keyCount);

  for (let iteration = 0; ; iteration++) {
    for (let particle = 0; particle < positions.length; particle++) {
      const fitness = plans.fitness(positions[particle]);
      if (fitness >= ownFitness[particle]) continue;
      ownFitness[particle] = fitness;
      copyInto(ownBests[particle], positions[particle]);
    }
    if (!search.goesOn(iteration, plans.bestCost)) return;

    for (let particle = 0; particle < positions.length; particle++) {
      const position = positions[particle];
      for (let key = 0; key < position.length; key++) {
        const at = particle * position.length + key;
        const toOwn = cognitive * search.random() * (ownBests[particle][key] - position[key]);
        const toSwarm = social * search.random() * (plans.best[key] - position[key]);
        speeds[at] = min(TOP_SPEED, max(-TOP_SPEED, inertia * speeds[at] + toOwn + toSwarm));
        position[key] = min(1, max(0, position[key] + speeds[at]));
      }
    }
  }
}
