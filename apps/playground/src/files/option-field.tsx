/** The field for a row of a table of options. An option that is off is undefined. */
import type { Option } from '@pal/pipeline';
import type { VNode } from 'preact';
import { Check, Choice, FileField, Numeric, TextField } from '../base/controls';
import type { FormValues } from '../worker/requests';

const NO = 'no';

interface OptionFieldProps {
  option: Option;
  value: FormValues[string];
  onChange: (value: FormValues[string]) => void;
}

export function OptionField({ option, value, onChange }: OptionFieldProps): VNode {
  const { label, hint, help } = option;
  switch (option.type) {
    case 'switch':
      return (
        <Check
          {...{ label, hint }}
          value={value === true}
          onChange={(isOn) => onChange(isOn || undefined)}
        />
      );
    case 'choice': {
      const usual = option.default ?? NO;
      return (
        <Choice
          label={label}
          choices={option.default ? option.choices : [NO, ...option.choices]}
          value={`${value ?? usual}`}
          onChange={(choice) => onChange(choice === usual ? undefined : choice)}
        />
      );
    }
    case 'file':
    case 'files':
      return <FileField {...{ label, hint, onChange }} value={value as File | undefined} />;
    case 'text':
    case 'parsed':
      return (
        <TextField
          {...{ label, help }}
          example={`${('default' in option ? option.default : hint) ?? ''}`}
          value={`${value ?? ''}`}
          onChange={(text) => onChange(text || undefined)}
        />
      );
    default:
      return (
        <Numeric
          {...{ label, help, onChange }}
          min={option.min}
          max={option.max}
          isDecimal={option.type === 'number'}
          empty={`${option.default ?? 'any'}`}
          value={value as number | string | undefined}
          onClear={() => onChange(undefined)}
          onFault={onChange}
        />
      );
  }
}
