package com.example.role;

class RoleCheck {
    boolean isAdmin(String role) {
        return role == "admin";
    }
}
