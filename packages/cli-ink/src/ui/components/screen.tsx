import { Box, Text } from 'ink';
import type { ReactElement } from 'react';
import { layoutOf, SMALLEST } from '../layout.ts';
import type { State } from '../state/state.ts';
import { Body } from './body.tsx';
import { KeyBar } from './key-bar.tsx';
import { Rule } from './rule.tsx';
import { Tabs } from './tabs.tsx';
import { HasColour } from './text-line.tsx';
import { TitleBar } from './title-bar.tsx';

export function Screen({ state, hasColour }: { state: State; hasColour: boolean }): ReactElement {
  const { columns, rows } = state;
  if (columns < SMALLEST.columns || rows < SMALLEST.rows)
    return (
      <Box width={columns}>
        <Text>{`Make the window at least ${SMALLEST.columns} × ${SMALLEST.rows}, or press q to quit.`}</Text>
      </Box>
    );
  const layout = layoutOf(state);
  return (
    <HasColour value={hasColour}>
      <Box flexDirection="column" width={columns}>
        <TitleBar state={state} />
        <Tabs state={state} />
        <Rule columns={columns} />
        <Body layout={layout} columns={columns} />
        <Rule layout={layout} columns={columns} />
        <KeyBar state={state} />
      </Box>
    </HasColour>
  );
}
