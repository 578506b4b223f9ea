package org.montecell.execution;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class OrderedLoopTest {
    @Test
    void aLoopThatEndsWithItemsUndeliveredThrows() {
        OrderedLoop<Long> loop = new OrderedLoop<>(3, () -> index -> index, item -> {});
        loop.new Hand().computeNext();
        loop.finish();
        assertThatThrownBy(loop::requireAllDelivered).hasMessageContaining("1 of 3");
    }
}
