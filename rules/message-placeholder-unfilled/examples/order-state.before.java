package com.example.order;

import com.google.common.base.Preconditions;

class OrderState {
    private boolean open;

    public void add(String item, long order) {
        Preconditions.checkState(open, "Cannot add {} to order {}", item, order);
    }
}
