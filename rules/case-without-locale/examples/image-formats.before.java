package com.example.images;

class ImageFormats {
    String mediaType(String extension) {
        switch (extension.toLowerCase()) {
            case "gif":
                return "image/gif";
            default:
                return null;
        }
    }
}
