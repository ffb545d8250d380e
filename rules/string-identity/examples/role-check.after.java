package com.example.role;

class RoleCheck {
    boolean isAdmin(String role) {
        return "admin".equals(role);
    }
}
