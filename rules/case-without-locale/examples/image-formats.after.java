package com.example.images;

import java.util.Locale;

class ImageFormats {
    String mediaType(String extension) {
        switch (extension.toLowerCase(Locale.ROOT)) {
            case "gif":
                return "image/gif";
            default:
                return null;
        }
    }
}
