export interface Order {
  readonly id: number;
  readonly email: string;
  readonly item: string;
  readonly quantity: number;
}

export class OrderPlaced {
  constructor(readonly order: Order) {}
}
