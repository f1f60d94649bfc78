"""What builders of several kinds share. No manifest binds anything here."""
