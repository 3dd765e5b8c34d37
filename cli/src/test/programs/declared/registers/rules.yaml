sources:
  - field: USART_TypeDef::DR
  - field: Status::length
  - macro: ADC_DATA
    to: return
  - variable: rx_len
sinks:
  - {id: raw-duty, macro: PWM_DUTY, at: return, unless: return <= 100}
  - {id: raw-duty, field: "USART_TypeDef::BRR"}
