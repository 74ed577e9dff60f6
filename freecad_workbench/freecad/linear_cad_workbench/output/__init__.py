"""What is made of the model: bills of materials, drawings, and STEP and STL files."""
