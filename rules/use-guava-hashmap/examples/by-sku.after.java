package com.example.catalog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

class Products {
    Map<String, Product> bySku(List<Product> products) {
        Map<String, Product> index = HashMap.newHashMap(products.size());
        for (Product product : products) {
            index.put(product.sku(), product);
        }
        return index;
    }
}
