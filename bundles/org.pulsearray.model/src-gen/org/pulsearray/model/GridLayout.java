/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Grid Layout</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Rows along u, stacked along v. Sites are "row,column".
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.GridLayout#getRows <em>Rows</em>}</li>
 *   <li>{@link org.pulsearray.model.GridLayout#getColumns <em>Columns</em>}</li>
 *   <li>{@link org.pulsearray.model.GridLayout#getRowSpacing <em>Row Spacing</em>}</li>
 *   <li>{@link org.pulsearray.model.GridLayout#getColumnSpacing <em>Column Spacing</em>}</li>
 *   <li>{@link org.pulsearray.model.GridLayout#isCentred <em>Centred</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getGridLayout()
 * @generated
 */
public interface GridLayout extends PlanarLayout {
	/**
	 * Returns the value of the '<em><b>Rows</b></em>' attribute.
	 * The default value is <code>"4"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rows</em>' attribute.
	 * @see #setRows(int)
	 * @see org.pulsearray.model.ModelPackage#getGridLayout_Rows()
	 * @generated
	 */
	int getRows();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.GridLayout#getRows <em>Rows</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rows</em>' attribute.
	 * @see #getRows()
	 * @generated
	 */
	void setRows(int value);

	/**
	 * Returns the value of the '<em><b>Columns</b></em>' attribute.
	 * The default value is <code>"4"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Columns</em>' attribute.
	 * @see #setColumns(int)
	 * @see org.pulsearray.model.ModelPackage#getGridLayout_Columns()
	 * @generated
	 */
	int getColumns();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.GridLayout#getColumns <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Columns</em>' attribute.
	 * @see #getColumns()
	 * @generated
	 */
	void setColumns(int value);

	/**
	 * Returns the value of the '<em><b>Row Spacing</b></em>' attribute.
	 * The default value is <code>"30 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Between rows, along v.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Row Spacing</em>' attribute.
	 * @see #setRowSpacing(double)
	 * @see org.pulsearray.model.ModelPackage#getGridLayout_RowSpacing()
	 * @generated
	 */
	double getRowSpacing();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.GridLayout#getRowSpacing <em>Row Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Row Spacing</em>' attribute.
	 * @see #getRowSpacing()
	 * @generated
	 */
	void setRowSpacing(double value);

	/**
	 * Returns the value of the '<em><b>Column Spacing</b></em>' attribute.
	 * The default value is <code>"30 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Between neighbours in a row, along u.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Column Spacing</em>' attribute.
	 * @see #setColumnSpacing(double)
	 * @see org.pulsearray.model.ModelPackage#getGridLayout_ColumnSpacing()
	 * @generated
	 */
	double getColumnSpacing();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.GridLayout#getColumnSpacing <em>Column Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Column Spacing</em>' attribute.
	 * @see #getColumnSpacing()
	 * @generated
	 */
	void setColumnSpacing(double value);

	/**
	 * Returns the value of the '<em><b>Centred</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Puts the middle, not the first element, at the origin.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Centred</em>' attribute.
	 * @see #setCentred(boolean)
	 * @see org.pulsearray.model.ModelPackage#getGridLayout_Centred()
	 * @generated
	 */
	boolean isCentred();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.GridLayout#isCentred <em>Centred</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Centred</em>' attribute.
	 * @see #isCentred()
	 * @generated
	 */
	void setCentred(boolean value);

} // GridLayout
